// The expressions that a diagram shows as one box.
#ifndef PARSUNA_EMIT_DOC_RAILROAD_BOXES_H
#define PARSUNA_EMIT_DOC_RAILROAD_BOXES_H

#include "emit/doc/page.h"
#include "emit/doc/railroad/track.h"

// For a name, a literal, a range, a property or `.` in the body of `owner`.
Track *boxes_for_atom(Arena *arena, const Declaration *owner, const Expr *atom);

// For `!a` or `~a`. Returns NULL unless the operand is a list of atoms.
Track *boxes_for_negation(Arena *arena, const Expr *negation);

Track *boxes_for_markup(const Page *page, BoxStyle style, const char *markdown);

// A remark of the diagram's own, with a tooltip that explains it.
Track *boxes_for_remark(Arena *arena, BoxStyle style, const char *text, const char *tooltip);

#endif
