// Names and filters in a template: `table.frames.values|numbers`.
#ifndef PARSUNA_EMIT_TEMPLATE_EXPRESSION_H
#define PARSUNA_EMIT_TEMPLATE_EXPRESSION_H

#include "emit/template.h"

// The item of an `@each`, whose members hide those of the scopes around it.
typedef struct Scope {
    const struct Scope *outer;
    const Value *item;
    size_t index, count;
} Scope;

// Where rendering has got to.
typedef struct Place {
    Template *template;
    const char *path;
    size_t line; // Counted from 0.
    const Scope *scope;
    const char *indent; // Of the `@include`s that lead here.
    Text *before_file;  // In a file that `#include` inlines: the text that the file will join.
} Place;

// Keeps only the first fault.
void template_fail(const Place *place, const char *format, ...) PRINTF_LIKE(2, 3);

// Returns NULL after a fault.
const Value *template_evaluate(const Place *place, const char *expression, size_t column);

// Null, false, 0, and whatever is empty are false.
bool template_is_true(const Value *value);

// Adds one line of text, with its substitutions and renames done.
void template_substitute(const Place *place, const char *line, Text *out);

#endif
