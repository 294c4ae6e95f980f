// A DFA follows an irregular token only until that is likely to be there.
#ifndef PARSUNA_LEXER_PATTERN_HANDOVER_H
#define PARSUNA_LEXER_PATTERN_HANDOVER_H

#include "lexer/pattern/nodes.h"

// Sets `hands_over` in the token whose nodes are the last, from `first` on. Also makes the inner
// uses commit that need to.
void handover_mark(Nfa *nfa, size_t first, uint32_t start);

#endif
