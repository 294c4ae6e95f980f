// The layout of one import or declaration.
#ifndef PARSUNA_TOOLS_FMT_STATEMENT_H
#define PARSUNA_TOOLS_FMT_STATEMENT_H

#include "tools/fmt/box.h"
#include "tools/fmt/page.h"

// What stands before a declaration's `=`; for an import, all that stands before its `;`.
const char *statement_head(Arena *arena, const SyntaxNode *node);

// The `=` stands at `equals_column`, or later if the head is too long for that.
void statement_put(Page *page, Boxer *boxer, const SyntaxNode *node, size_t equals_column);

#endif
