#include "parser/tables.h"

#include <stdbool.h>

uint32_t tables_choice(const Tables *tables, uint32_t state, uint32_t token) {
    uint32_t row = tables->state_row.items[state];
    bool has_entry = row != 0 && tables->row_token.items[row + token] == token + 1;
    uint32_t slot = has_entry ? tables->row_slot.items[row + token] : 0;
    return tables->choices.items[tables->state_choices.items[state] + slot];
}
