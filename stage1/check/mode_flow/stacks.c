#include "check/mode_flow/stacks.h"

#include <string.h>

enum {
    WORK_OF_NEW_STACK = 16 // So that the limit on work also bounds memory.
};

bool stack_machine_is_exhausted(const StackMachine *machine) {
    return machine->work > STACKS_MAX_WORK;
}

ModeStack stack_of_mode(uint32_t mode) {
    return (ModeStack){{(uint16_t)mode}, .count = 1, .replaced = 1, .base = (uint16_t)mode};
}

static void push(ModeStack *stack, uint32_t mode) {
    if (stack->count == STACK_MOST_KNOWN) {
        stack->count--;
        stack->replaced = 0;
    }
    memmove(stack->modes + 1, stack->modes, stack->count++ * sizeof *stack->modes);
    stack->modes[0] = (uint16_t)mode;
}

// Past the known entries it eats into the stack that the rule began with, down to a `base`.
static void drop(ModeStack *stack, size_t count, uint32_t base) {
    size_t known = MIN_OF(count, stack->count);
    stack->count -= known;
    memmove(stack->modes, stack->modes + known, stack->count * sizeof *stack->modes);
    if (count > known && stack->replaced > 0) {
        size_t replaced = stack->replaced + count - known;
        stack->replaced = replaced <= STACK_MOST_KNOWN ? (uint16_t)replaced : 0;
        stack->base = (uint16_t)base;
    }
}

bool stack_apply(ModeStack *stack, ModeStack effect) {
    if (effect.replaced == 0) {
        *stack = effect;
        return true;
    }
    if (effect.replaced <= stack->count && stack->modes[effect.replaced - 1] != effect.base) {
        return false;
    }
    drop(stack, effect.replaced, effect.base);
    for (size_t i = effect.count; i-- > 0;) {
        push(stack, effect.modes[i]);
    }
    return true;
}

static bool keep_common_part(ModeStack *kept, ModeStack other) {
    uint16_t count = 0;
    while (count < kept->count && count < other.count && kept->modes[count] == other.modes[count]) {
        count++;
    }
    bool is_same = count == kept->count && count == other.count &&
                   kept->replaced == other.replaced && kept->base == other.base;
    bool changes = count < kept->count || (!is_same && kept->replaced > 0);
    kept->count = count;
    kept->replaced = is_same ? kept->replaced : 0;
    return changes;
}

bool stacks_join(StackMachine *machine, Arena *arena, ModeStacks *stacks, ModeStack stack) {
    for (size_t i = 0; i < stacks->count; i++) {
        machine->work++;
        if (stacks->items[i].modes[0] == stack.modes[0]) {
            return keep_common_part(&stacks->items[i], stack);
        }
    }
    machine->work += WORK_OF_NEW_STACK;
    VEC_PUSH(arena, stacks, stack);
    return true;
}

static void add_popped(StackMachine *machine, ModeStacks *results, ModeStack stack) {
    if (stack.count > 1) {
        drop(&stack, 1, 0);
        stacks_join(machine, machine->arena, results, stack);
        return;
    }
    BITSET_EACH(mode, machine->beneath[stack.modes[0]]) {
        ModeStack popped = stack;
        drop(&popped, 2, mode);
        push(&popped, mode);
        stacks_join(machine, machine->arena, results, popped);
    }
}

static ModeStacks after_action(StackMachine *machine, ModeStacks stacks, const Action *action) {
    ModeStacks results = {0};
    for (size_t i = 0; i < stacks.count && !stack_machine_is_exhausted(machine); i++) {
        ModeStack stack = stacks.items[i];
        if (action->kind == ACTION_POP) {
            add_popped(machine, &results, stack);
        } else if (action->kind == ACTION_PUSH) {
            bitset_add(machine->beneath[action->mode.number], stack.modes[0]);
            push(&stack, action->mode.number);
            stacks_join(machine, machine->arena, &results, stack);
        }
    }
    return results;
}

ModeStacks stacks_after_token(StackMachine *machine, ModeStack stack, const Declaration *token) {
    ModeStacks stacks = {0};
    stacks_join(machine, machine->arena, &stacks, stack);
    for (size_t i = 0; i < token->actions.count; i++) {
        stacks = after_action(machine, stacks, &token->actions.items[i]);
    }
    return stacks;
}

static void run_in_each_mode(StackMachine *machine, const Declaration *token) {
    Numbers modes = token_modes(machine->arena, token);
    for (size_t i = 0; i < modes.count && !stack_machine_is_exhausted(machine); i++) {
        stacks_after_token(machine, stack_of_mode(modes.items[i]), token);
    }
}

// Each push notes what it covers. Returns how many such pairs of modes are known by now.
static size_t run_each_token(StackMachine *machine, const Grammar *grammar) {
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        run_in_each_mode(machine, grammar->tokens.items[kind]);
    }
    size_t pairs = 0;
    for (size_t mode = 0; mode < grammar->modes.count; mode++) {
        pairs += bitset_count(machine->beneath[mode]);
    }
    return pairs;
}

StackMachine stack_machine_new(Arena *arena, const Grammar *grammar) {
    StackMachine machine = {arena, ARENA_ARRAY(arena, Bitset, grammar->modes.count), 0};
    // A parse may begin by pushing any mode.
    for (size_t mode = 0; mode < grammar->modes.count; mode++) {
        machine.beneath[mode] = bitset_new(arena, grammar->modes.count);
        bitset_add(machine.beneath[mode], MODE_DEFAULT);
    }
    size_t known = 0;
    size_t found = grammar->modes.count;
    while (found > known && !stack_machine_is_exhausted(&machine)) {
        known = found;
        found = run_each_token(&machine, grammar);
    }
    return machine;
}
