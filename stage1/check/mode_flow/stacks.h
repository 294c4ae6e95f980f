// What can be known of the lexer's stack of modes at a place in a rule.
#ifndef PARSUNA_CHECK_MODE_FLOW_STACKS_H
#define PARSUNA_CHECK_MODE_FLOW_STACKS_H

#include "base/bitset.h"
#include "grammar/grammar.h"

enum {
    STACK_MOST_KNOWN = 8,
    STACKS_MAX_WORK = 30000000,
};

// The top of the stack. Under the `default` at the bottom, which a pop leaves, there count as
// being more of them.
typedef struct ModeStack {
    uint16_t modes[STACK_MOST_KNOWN]; // The top first.
    uint16_t count;                   // At least 1.

    // They stand in place of so many entries of the stack that the rule began with, or 0 if that
    // is not known. The deepest of those entries was `base`.
    uint16_t replaced, base;
} ModeStack;

// The stacks that may occur, one at most for each mode on top. None means that no parse gets here.
typedef VEC(ModeStack) ModeStacks;

typedef struct StackMachine {
    Arena *arena;    // For the stacks on the way through a token's actions.
    Bitset *beneath; // By mode: those that can lie directly under it.
    size_t work;
} StackMachine;

StackMachine stack_machine_new(Arena *arena, const Grammar *grammar);

// Whether the work has passed its limit. Results mean nothing from then on.
bool stack_machine_is_exhausted(const StackMachine *machine);

// As a rule begins.
ModeStack stack_of_mode(uint32_t mode);

// Keeps what the stack has in common with the one that has the same top. True if the set changed.
bool stacks_join(StackMachine *machine, Arena *arena, ModeStacks *stacks, ModeStack stack);

// What the token's actions can make of the stack.
ModeStacks stacks_after_token(StackMachine *machine, ModeStack stack, const Declaration *token);

// Applies what a rule that began in the mode on top has at its end. Returns false if that took for
// granted another mode than this stack has.
bool stack_apply(ModeStack *stack, ModeStack effect);

#endif
