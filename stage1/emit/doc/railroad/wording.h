// How a diagram puts characters and counts into words.
#ifndef PARSUNA_EMIT_DOC_RAILROAD_WORDING_H
#define PARSUNA_EMIT_DOC_RAILROAD_WORDING_H

#include "emit/doc/phrase.h"

// A literal, a range, a property, `.` or a name.
bool wording_is_atom(const Expr *expr);
void wording_add_atom(Phrase *phrase, const Expr *atom);

// The caption of a loop, such as "2 to 4 times". That of a plain `*` or `+` is empty.
Phrase wording_of_count(Arena *arena, const Expr *repeat);

#endif
