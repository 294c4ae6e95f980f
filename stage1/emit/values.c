#include "emit/values.h"

#include "emit/model.h"

static Value *describe_name(Arena *arena, const char *name, size_t number, NameCase usual,
                            const NameStyle *style) {
    Value *item = value_object(arena);
    value_set_string(item, "name", name);
    value_set_string(item, "id", name_styled(arena, name, usual, style));
    value_set_integer(item, "number", (int64_t)number);
    return item;
}

static Value *describe_names(Arena *arena, Strings names, size_t first, const NameStyle *style) {
    Value *list = value_array(arena);
    for (size_t i = first; i < names.count; i++) {
        value_push(list, describe_name(arena, names.items[i], i, CASE_SNAKE, style));
    }
    return list;
}

static Value *describe_declaration(Arena *arena, const Declaration *declaration,
                                   const NameStyle *style) {
    NameCase usual = declaration->is_token ? CASE_UPPER : CASE_SNAKE;
    Value *item = describe_name(arena, declaration->name, declaration->kind, usual, style);
    value_set_string(item, "description", declaration->description);
    return item;
}

static Value *describe_tokens(Arena *arena, const Grammar *grammar, const TargetNames *names) {
    Value *list = value_array(arena);
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        const Declaration *token = grammar->tokens.items[kind];
        Value *item = value_push(list, describe_declaration(arena, token, &names->token));
        value_set_bool(item, "is_skip", token->is_skip);
    }
    return list;
}

static Value *describe_rules(Arena *arena, const Grammar *grammar, const TargetNames *names) {
    Value *list = value_array(arena);
    for (size_t kind = 0; kind < grammar->rules.count; kind++) {
        const Declaration *rule = grammar->rules.items[kind];
        Value *item = value_push(list, describe_declaration(arena, rule, &names->rule));
        value_set_bool(item, "is_entry_point", rule_is_entry_point(rule));
        value_set_string(item, "entry", name_styled(arena, rule->name, CASE_SNAKE, &names->entry));
    }
    return list;
}

static Value *list_entry_points(const Grammar *grammar, const Value *rules) {
    Value *list = value_array(rules->arena);
    for (size_t kind = 0; kind < grammar->rules.count; kind++) {
        if (rule_is_entry_point(grammar->rules.items[kind])) {
            value_push(list, value_at(rules, kind));
        }
    }
    return list;
}

static void add_names(Value *root, const Grammar *grammar, const TargetNames *names) {
    Arena *arena = root->arena;
    value_set_string(root, "grammar", grammar->name);
    value_set_string(root, "module", name_styled(arena, grammar->name, CASE_SNAKE, &names->module));
    value_set(root, "tokens", describe_tokens(arena, grammar, names));
    Value *rules = value_set(root, "rules", describe_rules(arena, grammar, names));
    value_set(root, "entry_points", list_entry_points(grammar, rules));
    value_set(root, "start", value_at(rules, grammar->start->kind));
    value_set(root, "labels", describe_names(arena, grammar->labels, 1, &names->label));
    value_set(root, "all_modes", describe_names(arena, grammar->modes, 0, &names->mode));
}

static void add_integer_type(Value *table, Numbers numbers, const Target *target) {
    uint32_t max = numbers_largest(numbers);
    int size_class = (max > UINT8_MAX) + (max > UINT16_MAX);
    value_set_integer(table, "max", max);
    value_set_integer(table, "bits", 8 << size_class);
    value_set_string(table, "type", target->integer_types[size_class]);
}

static void add_tables(Value *root, const Tables *tables, const Target *target) {
    Arena *arena = root->arena;
    Value *by_name = value_set(root, "table", value_object(arena));
    const Value *plain = model_tables(arena, tables);
    for (size_t i = 0; i < plain->members.count; i++) {
        Member member = plain->members.items[i];
        if (member.value->kind == VALUE_NUMBER) {
            value_set(root, member.key, member.value);
            continue;
        }
        Value *table = value_set(by_name, member.key, value_object(arena));
        value_set_string(table, "name", member.key);
        size_t length = value_count(member.value);
        value_set_string(table, "id", name_converted(arena, member.key, target->names.table));
        value_set(table, "values", member.value);
        value_set_integer(table, "length", (int64_t)length);
        value_set_integer(table, "room", (int64_t)(length > 0 ? length : 1));
        if (member.value->kind == VALUE_NUMBERS) {
            add_integer_type(table, member.value->numbers, target);
        }
    }
    value_set_integer(root, "range_count", (int64_t)tables->range_start.count);
    value_set_integer(root, "mode_count", (int64_t)tables->mode_names.count);
}

void emit_choose_tables(Value *root, const char *code) {
    Value *of_numbers = value_set(root, "tables", value_array(root->arena));
    Value *of_strings = value_set(root, "string_tables", value_array(root->arena));
    const Value *by_name = value_get(root, "table");
    for (size_t i = 0; i < by_name->members.count; i++) {
        Value *table = by_name->members.items[i].value;
        if (name_is_in_text(code, value_as_string(value_get(table, "id")))) {
            value_push(value_get(table, "bits") ? of_numbers : of_strings, table);
        }
    }
}

static bool has_trait(const Tables *tables, uint32_t trait) {
    for (size_t kind = 0; kind < tables->token_count; kind++) {
        if (tables->token_traits.items[kind] & trait) {
            return true;
        }
    }
    return false;
}

static void add_token_features(Value *root, const Tables *tables) {
    bool has_rewrites = numbers_largest(tables->token_rewrite) > 0;
    bool keeps = has_trait(tables, TRAIT_KEEPS);
    bool has_floor = tables->mode_floor.items[0] > 0;
    bool has_matcher = has_trait(tables, TRAIT_IRREGULAR);
    bool has_contextual = tables->contextual_tokens.count > 0;
    bool has_parts = has_trait(tables, TRAIT_MORE);
    value_set_bool(root, "engine_tokens", numbers_largest(tables->scan_engine_token) > 0);
    value_set_bool(root, "rewrites", has_rewrites);
    value_set_bool(root, "more", has_parts);
    value_set_bool(root, "journal",
                   keeps || ((has_rewrites || has_contextual) && tables_have_modes(tables)));
    value_set_bool(root, "mode_floor", has_floor);
    value_set_bool(root, "empty_skips", numbers_largest(tables->mode_empty_skip) > 0);
    value_set_bool(root, "matcher", has_matcher);
    value_set_bool(root, "kept_captures", keeps);
    bool has_layout = numbers_largest(tables->layout_tokens) > 0;
    value_set_bool(root, "contexts", tables_have_contexts(tables));
    value_set_bool(root, "layout", has_layout);
    value_set_bool(root, "soft", numbers_largest(tables->step_kind) > 0);
    value_set_bool(root, "contextual", has_contextual);
    value_set_bool(root, "traits",
                   has_contextual || has_floor || has_matcher || has_parts || has_layout);
}

// The parts of an engine that the grammar needs.
static void add_features(Value *root, const Tables *tables) {
    // Ordered decisions run on the mechanism of cuts, so they count too.
    value_set_bool(root, "trials", tables->trial_state.count > 0);
    value_set_bool(root, "token_lookahead", numbers_largest(tables->scan_back) > 0);
    value_set_bool(root, "left", numbers_largest(tables->rule_is_left) > 0);
    value_set_bool(root, "gaps", tables->has_gaps);
    value_set_bool(root, "named_left", tables->renames_nodes);
    value_set_bool(root, "modes", tables_have_modes(tables));
    add_token_features(root, tables);
    value_set_bool(root, "standalone", false);
    value_set_bool(root, "interpreter", false);
}

// The fast paths that are written by hand know only modes, `@left` and further lookahead. They are
// the quicker ones, so a grammar with a few cuts keeps them: the engine soon gets past a cut, while
// an ordered choice stays open for a whole window.
static bool needs_engine_fast_path(const Value *root) {
    static const char *const features[] = {"gaps", "contexts", "soft", "contextual"};
    for (size_t i = 0; i < COUNT_OF(features); i++) {
        if (value_as_bool(value_get(root, features[i]))) {
            return true;
        }
    }
    return value_as_bool(value_get(root, "trials")) && value_as_bool(value_get(root, "ordered"));
}

Value *emit_values(Arena *arena, const Target *target, const Compilation *compilation) {
    Value *root = value_object(arena);
    add_names(root, compilation->grammar, &target->names);
    add_tables(root, compilation->tables, target);
    add_features(root, compilation->tables);
    value_set_bool(root, "ordered", parser_uses_order(compilation->automaton));
    value_set_bool(root, "engine_fast_path", target->translate && needs_engine_fast_path(root));
    emit_choose_tables(root, "");
    value_set_string(root, "engine", "");
    return root;
}
