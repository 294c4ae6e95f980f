#include "emit/fast/scanners.h"

#include <inttypes.h>

// In all modes together. The time that a C compiler takes grows faster than this.
enum {
    MOST_NODES = 600
};

static void group_modes(Scanners *scanners, bool shares) {
    Arena *arena = scanners->steps.arena;
    for (uint32_t mode = 0; mode < tables_variant_count(scanners->steps.tables); mode++) {
        size_t index = shares ? 0 : scanners->count;
        while (index < scanners->count &&
               !scan_graph_can_share(&scanners->steps, scanners->modes[index].items[0], mode)) {
            index++;
        }
        scanners->count += index == scanners->count;
        numbers_push(arena, &scanners->modes[index], mode);
    }
}

Scanners *scanners_build(Arena *arena, const Tables *tables, bool shares) {
    Scanners *scanners = ARENA_NEW(arena, Scanners);
    scanners->steps = steps_new(arena, tables);
    scanners->modes = ARENA_ARRAY(arena, Numbers, tables_variant_count(tables));
    scanners->graphs = ARENA_ARRAY(arena, ScanGraph, tables_variant_count(tables));
    scanners->sets.members.arena = arena;
    group_modes(scanners, shares);
    size_t nodes_left = MOST_NODES;
    for (size_t i = 0; i < scanners->count; i++) {
        size_t share = i + 1 < scanners->count ? nodes_left / 2 : nodes_left;
        scanners->graphs[i] = scan_graph_build(&scanners->steps, scanners->modes[i], share);
        size_t count = scanners->graphs[i].nodes.count;
        nodes_left -= count < nodes_left ? count : nodes_left;
    }
    return scanners;
}

Scan scanners_new_scan(Scanners *scanners, uint32_t index) {
    return (Scan){.steps = &scanners->steps,
                  .graph = &scanners->graphs[index],
                  .sets = &scanners->sets,
                  .mode = index};
}

static const char *return_token(const Scan *scan, uint32_t kind) {
    Arena *arena = scan->steps->arena;
    if (kind == SCAN_WORD) {
        return "FOUND(kind)";
    }
    bool is_skip = scan->steps->tables->token_flags.items[kind] & FLAG_SKIP;
    return string_format(arena, is_skip ? "FOUND_SKIP(%u)" : "FOUND(%u)", kind);
}

static void set_bits(Value *object, const char *key, uint64_t bits) {
    value_set_string(object, key,
                     bits ? string_format(object->arena, "0x%" PRIX64 "U", bits) : "0");
}

static Value *describe_keyword(Arena *arena, const Keyword *keyword) {
    Value *item = value_object(arena);
    set_bits(item, "low", keyword->spelling[0]);
    set_bits(item, "high", keyword->spelling[1]);
    set_bits(item, "low_folds", keyword->folds[0]);
    set_bits(item, "high_folds", keyword->folds[1]);
    value_set_integer(item, "kind", keyword->kind);
    value_set_integer(item, "next", keyword->next);
    value_set_integer(item, "begins_longer", keyword->begins_longer);
    return item;
}

static Value *describe_words(Arena *arena, const Words *words) {
    Value *object = value_object(arena);
    Value *keywords = value_set(object, "keywords", value_array(arena));
    for (size_t i = 0; i < words->keywords.count; i++) {
        value_push(keywords, describe_keyword(arena, &words->keywords.items[i]));
    }
    value_set(object, "slots", value_numbers(arena, words->slots));
    set_bits(object, "folds", words->hash_folds);
    set_bits(object, "high_factor", words->high_factor);
    set_bits(object, "multiplier", words->multiplier);
    value_set_integer(object, "bits", words->hash_bits);
    value_set_integer(object, "name_kind", words->name_kind);
    value_set_integer(object, "shares_slots", words->shares_slots);
    return object;
}

static Value *describe_scanner(Scanners *scanners, uint32_t index) {
    Arena *arena = scanners->steps.arena;
    Scan scan = scanners_new_scan(scanners, index);
    scan.label_prefix = "n";
    scan.is_shared = true;
    scan.wanted = scan.graph->nodes.items[0].kinds;
    scan.on_token = return_token;
    Text code = {.arena = arena};
    scan_code_write(&code, &scan);

    Value *scanner = value_object(arena);
    const Words *words = scan.graph->words;
    value_set(scanner, "modes", value_numbers(arena, scanners->modes[index]));
    value_set_string(scanner, "code", text_string(&code));
    value_set(scanner, "words", words ? describe_words(arena, words) : value_null(arena));
    return scanner;
}

void scanners_describe(Scanners *scanners, Value *values, bool has_one_caller) {
    Value *list = value_set(values, "scanners", value_array(values->arena));
    bool has_keywords = false;
    bool has_wide_runs = false;
    for (uint32_t index = 0; index < scanners->count; index++) {
        has_keywords |= scanners->graphs[index].words != NULL;
        has_wide_runs |= scan_graph_decodes(&scanners->graphs[index]);
        Value *scanner = describe_scanner(scanners, index);
        value_set_bool(scanner, "is_inline", has_one_caller && index == 0);
        value_push(list, scanner);
    }
    value_set_bool(values, "keywords", has_keywords);
    value_set_bool(values, "wide_runs", has_wide_runs);
}
