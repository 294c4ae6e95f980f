// Fills the files of runtime/ from a tree of values. doc/adding-a-target.md describes the notation.
#ifndef PARSUNA_EMIT_TEMPLATE_H
#define PARSUNA_EMIT_TEMPLATE_H

#include "base/text.h"
#include "base/value.h"
#include "emit/embedded.h"

typedef struct Template Template;

typedef struct FilterCall {
    Arena *arena;
    const Template *template;
    const Value *input;
    size_t column; // Where the result will stand on its line, counted from 0.
} FilterCall;

// `@{value|name}`. It returns NULL if the input is of the wrong kind.
typedef struct Filter {
    const char *name;
    const Value *(*apply)(const FilterCall *call);
} Filter;

// Changes the start of a word in a template's own text, and never in what is substituted.
typedef struct Rename {
    const char *prefix;
    const char *replacement; // An expression, as between `@{` and `}`.
} Rename;

// Each list may be NULL, and else ends with a zeroed item.
struct Template {
    Arena *arena;
    const EmbeddedFile *(*find_file)(const char *path);
    const char *folder; // Where `@include` and template_render_file look.
    const Value *values;
    const Filter *filters, *more_filters;
    const Rename *renames;
    bool inlines_includes; // Reads `#include "FILE"` as `@include FILE`, once for each file.
    const void *context;   // For filters.

    Strings included;  // The files rendered so far.
    const char *fault; // The first fault in a template, with its place; else NULL.
};

// These do nothing once there is a fault.
void template_render_file(Template *template, const char *name, Text *out);
void template_render_string(Template *template, const char *text, Text *out);

// As the last, for a text whose faults are placed in `path`.
void template_render_text(Template *template, const char *path, const char *text, Text *out);

#endif
