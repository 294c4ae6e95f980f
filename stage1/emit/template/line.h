// What one line of a template is.
#ifndef PARSUNA_EMIT_TEMPLATE_LINE_H
#define PARSUNA_EMIT_TEMPLATE_LINE_H

#include "base/vec.h"

typedef enum LineKind {
    LINE_TEXT,
    LINE_IF,
    LINE_ELSE,
    LINE_EACH,
    LINE_END,
    LINE_INCLUDE,
    LINE_C_INCLUDE, // `#include "FILE"`
} LineKind;

typedef struct TemplateLine {
    LineKind kind;
    const char *text;     // With its newline, if it has one.
    const char *argument; // Of a directive.
} TemplateLine;

typedef VEC(TemplateLine) TemplateLines;

TemplateLines template_split_lines(Arena *arena, const char *text);

// The length of the blanks, and of any comment leader and its blanks, that the line begins with.
size_t template_margin_length(const char *line);

// The columns that so many bytes of a line take.
size_t template_width(const char *line, size_t length);

#endif
