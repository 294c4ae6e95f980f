// New names for a help to suggest. No declaration of the grammar has one of them, or its twin.
#ifndef PARSUNA_CHECK_RENAMING_H
#define PARSUNA_CHECK_RENAMING_H

#include "check/checker.h"

// The name with its first letter in the other case.
const char *renaming_twin(const Checker *checker, const char *name);

// `wanted`, with a number after it if need be. `renamed` gives up its own name, and may be NULL.
const char *renaming_free_name(const Checker *checker, const char *wanted,
                               const Declaration *renamed);

// What makes a fragment public, and what makes a token a rule or a rule a token.
const char *renaming_public(const Checker *checker, const Declaration *fragment);
const char *renaming_other_case(const Checker *checker, const Declaration *declaration);

// Whether a token's body would do for a rule, or a rule's for a token.
bool renaming_suits_other_case(const Declaration *declaration);

#endif
