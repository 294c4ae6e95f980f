#include "emit/typed/field_map.h"

#include "base/interner.h"
#include "emit/names.h"
#include "emit/typed/token_texts.h"

static uint32_t number_name(Interner *names, const char *written) {
    return interner_add_string(names, name_in_snake_case(names->arena, written), NULL);
}

// `leaders` is a forest of numbers, in which each tree is one field.
static uint32_t find_leader(Numbers leaders, uint32_t number) {
    while (leaders.items[number] != number) {
        leaders.items[number] = leaders.items[leaders.items[number]];
        number = leaders.items[number];
    }
    return number;
}

static void join_named_alternatives(FieldMap *map, const Declaration *rule, Numbers leaders) {
    Exprs alternatives = expr_alternatives(&rule->body);
    for (size_t i = 0; i < alternatives.count; i++) {
        if (!alternatives.items[i]->node) {
            continue;
        }
        uint32_t own = find_leader(leaders, map->of_rule.items[rule->kind]);
        uint32_t *field = &map->of_rule.items[alternatives.items[i]->node->kind];
        *field = *field == FIELD_NONE ? own : *field;
        leaders.items[own] = find_leader(leaders, *field);
    }
}

static void follow_leaders(Numbers fields, Numbers leaders) {
    for (size_t i = 0; i < fields.count; i++) {
        fields.items[i] = find_leader(leaders, fields.items[i]);
    }
}

// The node of a named alternative goes to the field of its rule.
static void place_named_alternatives(Arena *arena, FieldMap *map, const Grammar *grammar) {
    Numbers leaders = numbers_zeroed(arena, map->count);
    for (uint32_t number = 0; number < map->count; number++) {
        leaders.items[number] = number;
    }
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        join_named_alternatives(map, grammar->declarations.items[i], leaders);
    }
    follow_leaders(map->of_label, leaders);
    follow_leaders(map->of_token, leaders);
    follow_leaders(map->of_rule, leaders);
}

FieldMap field_map_new(Arena *arena, const Grammar *grammar) {
    FieldMap map = {.of_token = numbers_zeroed(arena, grammar->tokens.count),
                    .of_rule = numbers_zeroed(arena, grammar->rules.count)};
    Interner names = {.arena = arena};
    for (size_t label = 0; label < grammar->labels.count; label++) {
        numbers_push(arena, &map.of_label, number_name(&names, grammar->labels.items[label]));
    }
    for (size_t kind = 0; kind < grammar->rules.count; kind++) {
        const Declaration *rule = grammar->rules.items[kind];
        map.of_rule.items[kind] = rule->is_implied ? FIELD_NONE : number_name(&names, rule->name);
    }
    TokenTexts texts = token_texts_find(arena, grammar);
    BITSET_EACH(kind, texts.varying) {
        const Declaration *token = grammar->tokens.items[kind];
        if (!token->is_skip) {
            map.of_token.items[kind] = number_name(&names, token->name);
        }
    }
    map.count = names.keys.count;
    place_named_alternatives(arena, &map, grammar);
    return map;
}
