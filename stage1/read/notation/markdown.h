// As much of CommonMark's block structure as it takes to tell what is fenced code and what is not.
#ifndef PARSUNA_READ_NOTATION_MARKDOWN_H
#define PARSUNA_READ_NOTATION_MARKDOWN_H

#include <stdbool.h>

#include "base/interner.h"
#include "base/source.h"
#include "base/span.h"
#include "base/text.h"

// Footnotes are known in both.
typedef enum Dialect {
    DIALECT_COMMONMARK,
    DIALECT_DEFINITION_LISTS, // That of mdBook 0.5.
} Dialect;

// A line, or a part of one, that is no code and no HTML comment.
typedef struct Prose {
    Span span;          // Without its margin.
    const char *margin; // What continues the containers that it is in.
} Prose;

typedef struct Fence {
    Span span;          // From the opening backticks to the end of its last line.
    Span marker;        // The opening backticks or tildes.
    Span info;          // What follows them, less the blanks around it.
    const char *margin; // What continues the containers that it is in.
    Spans lines;        // Without their margins and line ends.
} Fence;

typedef struct Markdown {
    VEC(Fence *) fences;
    VEC(Prose) prose;
    const char *closer;      // The line that would end a block that runs on to the end; else NULL.
    const Fence *open_fence; // That block, if it is fenced.
    Interner footnote_names;
    VEC(Text) footnote_texts;
} Markdown;

const Markdown *markdown_scan(Arena *arena, const Source *source, Dialect dialect);

// The text that the page gives for a footnote, or NULL.
const char *markdown_footnote(const Markdown *markdown, const char *name);

#endif
