// What the checks leave for the steps after them.
#ifndef PARSUNA_CHECK_SOUNDNESS_H
#define PARSUNA_CHECK_SOUNDNESS_H

#include <stdbool.h>

// Which automata can be built, so that one run also reports their faults.
typedef struct Soundness {
    bool tokens, rules;
} Soundness;

#endif
