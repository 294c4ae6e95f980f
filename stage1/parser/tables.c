#include "parser/tables.h"

bool tables_have_modes(const Tables *tables) {
    return tables->mode_names.count > 1 || tables->pushed_modes.count > 0 ||
           tables_have_contexts(tables);
}

bool tables_have_contexts(const Tables *tables) {
    return tables->mode_variants.count > 2 * tables->mode_names.count;
}

size_t tables_variant_count(const Tables *tables) {
    return tables->mode_contextuals.count - 1;
}

uint32_t tables_choice(const Tables *tables, uint32_t state, uint32_t token) {
    uint32_t row = tables->state_row.items[state];
    bool has_entry = row != 0 && tables->row_token.items[row + token] == token + 1;
    uint32_t slot = has_entry ? tables->row_slot.items[row + token] : 0;
    return tables->choices.items[tables->state_choices.items[state] + slot];
}

size_t tables_place_of_skips(const Tables *tables, Numbers steps) {
    size_t place = 0;
    size_t open_rules = 0;
    for (size_t i = 0; i < steps.count; i++) {
        uint32_t tag = tables->step_tag.items[steps.items[i]];
        place = open_rules == 0 ? i : place;
        if (tag == STEP_TOKEN) {
            return place;
        }
        open_rules += tag == STEP_ENTER || tag == STEP_ENTER_LEFT;
        open_rules -= open_rules > 0 && (tag == STEP_EXIT || tag == STEP_EXIT_LEFT);
    }
    return open_rules == 0 ? steps.count : place;
}
