// The footnotes of one production, numbered from 1 in the order of their first mention.
#ifndef PARSUNA_EMIT_DOC_FOOTNOTES_H
#define PARSUNA_EMIT_DOC_FOOTNOTES_H

#include "base/interner.h"
#include "grammar/grammar.h"

typedef struct Footnotes {
    Interner names;
    Strings notes; // Markdown. A footnote that its page does not define has its name for a note.
} Footnotes;

Footnotes footnotes_of(Arena *arena, const Declaration *declaration);

// The number of an EXPR_FOOTNOTE of that production, as text.
const char *footnotes_mark(const Footnotes *footnotes, const Expr *footnote);

#endif
