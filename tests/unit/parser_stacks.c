#include "parser/lookahead/stacks.h"
#include "unit.h"

enum {
    STACK_COUNT = 7 // Those of up to two frames, with two states.
};

// The set whose members are the bits of the mask. A stack's frames are the digits of its number.
static uint32_t set_of(Stacks *stacks, unsigned mask) {
    uint32_t set = NO_STACKS;
    for (unsigned member = 0; member < STACK_COUNT; member++) {
        uint32_t stack = EMPTY_STACK;
        for (unsigned digits = member + 1; digits > 1; digits /= 2) {
            stack = stacks_push(stacks, stack, digits % 2);
        }
        set = (mask >> member) & 1 ? stacks_combine(stacks, STACKS_UNION, set, stack) : set;
    }
    return set;
}

START_TEST(operations_agree_with_those_on_bits) {
    Stacks stacks = stacks_new(unit_arena());
    for (unsigned left = 0; left < 1U << STACK_COUNT; left++) {
        for (unsigned right = 0; right < 1U << STACK_COUNT; right++) {
            unsigned wanted[] = {left | right, left & right, left & ~right};
            uint32_t first = set_of(&stacks, left);
            uint32_t second = set_of(&stacks, right);
            bool agrees = (first == second) == (left == right);
            for (StackOperation kind = 0; kind < STACK_OPERATION_COUNT; kind++) {
                uint32_t result = stacks_combine(&stacks, kind, first, second);
                agrees &= result == set_of(&stacks, wanted[kind]);
            }
            ck_assert_msg(agrees, "%u and %u", left, right);
        }
    }
}
END_TEST

START_TEST(deep_stacks_need_no_recursion) {
    Stacks stacks = stacks_new(unit_arena());
    uint32_t left = stacks_push(&stacks, EMPTY_STACK, 1);
    uint32_t right = stacks_push(&stacks, EMPTY_STACK, 2);
    for (int i = 0; i < 200000; i++) {
        left = stacks_push(&stacks, left, 3);
        right = stacks_push(&stacks, right, 3);
    }
    ck_assert(!stacks_overlap(&stacks, left, right));
    ck_assert(stacks_overlap(&stacks, left, stacks_combine(&stacks, STACKS_UNION, left, right)));
}
END_TEST

UNIT_MAIN(operations_agree_with_those_on_bits, deep_stacks_need_no_recursion)
