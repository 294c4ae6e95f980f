// Words the fault that the generated reader found.
#ifndef PARSUNA_READ_SYNTAX_EXPLAIN_H
#define PARSUNA_READ_SYNTAX_EXPLAIN_H

#include "base/diagnostics.h"
#include "read/syntax/tree.h"

// A tree with a misfit must be of one declaration. Its last lexeme is a `;`, which takes no room
// if the author did not write it.
void explain_fault(Diagnostics *diagnostics, const SyntaxTree *tree);

#endif
