#include "emit/fast/steps.h"

#include "lexer/lexer.h"

Steps steps_new(Arena *arena, const Tables *tables) {
    Steps steps = {arena, tables, bitset_new(arena, tables->class_count)};
    for (size_t i = 0; i < tables->range_class.count; i++) {
        bitset_add(steps.wide_classes, tables->range_class.items[i]);
    }
    return steps;
}

static uint32_t step(const Steps *steps, uint32_t state, uint32_t class) {
    return steps->tables->scan_next.items[(size_t)state * steps->tables->class_count + class];
}

uint32_t steps_on_ascii(const Steps *steps, uint32_t state, uint32_t byte) {
    return step(steps, state, steps->tables->ascii_class.items[byte]);
}

uint32_t steps_on_wide(const Steps *steps, uint32_t state) {
    uint32_t target = step(steps, state, bitset_next(steps->wide_classes, 0));
    BITSET_EACH(class, steps->wide_classes) {
        if (step(steps, state, class) != target) {
            return STEPS_VARY;
        }
    }
    bool goes_on_at_end = step(steps, state, steps->tables->class_count - 1) != DFA_DEAD;
    return target == DFA_DEAD && goes_on_at_end ? STEPS_VARY : target;
}

bool steps_stay_on_wide(const Steps *steps, uint32_t state) {
    BITSET_EACH(class, steps->wide_classes) {
        if (step(steps, state, class) == state) {
            return true;
        }
    }
    return false;
}
