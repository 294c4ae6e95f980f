// The `i` of `("a" | "b")i`.
//
// In a rule the same text is a group and then a rule named `i`, so the generated reader takes it
// for that everywhere. A token cannot name a rule, and there the `i` becomes a part of the `)`,
// just as it is a part of a literal.
#ifndef PARSUNA_READ_SYNTAX_SUFFIX_H
#define PARSUNA_READ_SYNTAX_SUFFIX_H

#include "read/syntax/node.h"

// The root is a `grammar` node.
void suffixes_attach(SyntaxNode *root);

// Whether a `group` or a `not_ahead` has one.
bool suffix_is_on(const SyntaxNode *group);

#endif
