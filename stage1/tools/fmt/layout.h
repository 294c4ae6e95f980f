// Puts boxes on lines. What fits stays on one line; else the outermost choice breaks first.
#ifndef PARSUNA_TOOLS_FMT_LAYOUT_H
#define PARSUNA_TOOLS_FMT_LAYOUT_H

#include "tools/fmt/box.h"
#include "tools/fmt/page.h"

// Each `|` that begins a line stands at `bar_column`. `tail` is the width of what is to follow on
// the last line.
void layout_choice(Page *page, const Box *choice, size_t bar_column, size_t tail);

// After a comment, the word goes to `indent`.
void layout_word(Page *page, Box *word, size_t indent);

#endif
