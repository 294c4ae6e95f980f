#include "emit/typed/field_map.h"

#include "base/interner.h"
#include "emit/names.h"
#include "emit/typed/token_texts.h"

static uint32_t number_field(Interner *seen, FieldMap *map, const char *written) {
    const char *name = name_in_snake_case(seen->arena, written);
    bool is_new = false;
    uint32_t number = interner_add_string(seen, name, &is_new);
    if (is_new) {
        VEC_PUSH(seen->arena, &map->names, name);
    }
    return number;
}

FieldMap field_map_new(Arena *arena, const Grammar *grammar) {
    FieldMap map = {.of_token = numbers_zeroed(arena, grammar->tokens.count)};
    Interner seen = {.arena = arena};
    for (size_t label = 0; label < grammar->labels.count; label++) {
        uint32_t field = number_field(&seen, &map, grammar->labels.items[label]);
        numbers_push(arena, &map.of_label, field);
    }
    for (size_t kind = 0; kind < grammar->rules.count; kind++) {
        uint32_t field = number_field(&seen, &map, grammar->rules.items[kind]->name);
        numbers_push(arena, &map.of_rule, field);
    }
    TokenTexts texts = token_texts_find(arena, grammar);
    BITSET_EACH(kind, texts.varying) {
        const Declaration *token = grammar->tokens.items[kind];
        if (!token->is_skip) {
            map.of_token.items[kind] = number_field(&seen, &map, token->name);
        }
    }
    return map;
}
