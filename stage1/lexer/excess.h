// The errors for a DFA that passes a limit. Each names the token that is most to blame.
#ifndef PARSUNA_LEXER_EXCESS_H
#define PARSUNA_LEXER_EXCESS_H

#include "lexer/dfa/subsets.h"

void excess_report(Diagnostics *diagnostics, Declarations tokens, const Subsets *subsets,
                   Excess excess);
void excess_report_alphabet(Diagnostics *diagnostics, const Declaration *token);

#endif
