// Where a chapter asks for the summary of the grammar.
#ifndef PARSUNA_TOOLS_MDBOOK_PLACEHOLDER_H
#define PARSUNA_TOOLS_MDBOOK_PLACEHOLDER_H

#include "read/notation/markdown.h"

// Each `{{ grammar-summary }}` that is not in code, with or without the spaces.
Spans placeholder_find(Arena *arena, const Markdown *markdown);

#endif
