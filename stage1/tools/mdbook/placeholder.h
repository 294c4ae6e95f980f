// Where a chapter asks for the summary of the grammar.
#ifndef PARSUNA_TOOLS_MDBOOK_PLACEHOLDER_H
#define PARSUNA_TOOLS_MDBOOK_PLACEHOLDER_H

#include "read/notation/markdown.h"

typedef struct Placeholder {
    Span span;
    Prose line;
} Placeholder;

typedef VEC(Placeholder) Placeholders;

// Each `{{ grammar-summary }}` that is not in code, with or without the spaces.
Placeholders placeholder_find(Arena *arena, const Markdown *markdown);

#endif
