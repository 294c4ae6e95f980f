#include "tools/interpreter.h"

#define SHARE_TABLE(name) view.name = tables->name.items;

psn_Tables interpreter_tables(const Tables *tables) {
    psn_Tables view = {
        .token_count = tables->token_count,
        .class_count = tables->class_count,
        .range_count = (uint32_t)tables->range_start.count,
        .mode_count = (uint32_t)tables->mode_names.count,
    };
    TABLES_NUMBERS(SHARE_TABLE)
    TABLES_STRINGS(SHARE_TABLE)
    return view;
}
