#include "emit/fast/byte_sets.h"

#include "emit/fast/steps.h"

enum {
    SETS_PER_TABLE = 8, // One for each bit.
    MOST_RANGES = 6,    // As many as psn_ByteSet holds.
};

uint32_t byte_sets_add(ByteSets *sets, Numbers bytes) {
    return interner_add_numbers(&sets->members, bytes, NULL);
}

// The first and last byte of each run of members, or of other bytes.
static Numbers ranges_of(Arena *arena, const bool is_member[BYTE_COUNT], bool wanted) {
    Numbers bounds = {0};
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        if (is_member[byte] != wanted) {
            continue;
        }
        if (bounds.count == 0 || VEC_LAST(&bounds) != byte - 1) {
            numbers_push(arena, &bounds, byte);
            numbers_push(arena, &bounds, byte);
        }
        VEC_LAST(&bounds) = byte;
    }
    return bounds;
}

// Vector code tests for the ranges of the set or of its complement, whichever has fewer.
static void describe_ranges(Value *set, Numbers bytes) {
    bool is_member[BYTE_COUNT] = {0};
    for (size_t i = 0; i < bytes.count; i++) {
        is_member[bytes.items[i]] = true;
    }
    Numbers inside = ranges_of(set->arena, is_member, true);
    Numbers outside = ranges_of(set->arena, is_member, false);
    bool is_inverted = outside.count > 0 && outside.count <= inside.count;
    Numbers bounds = is_inverted ? outside : inside;
    size_t range_count = bounds.count / 2 <= MOST_RANGES ? bounds.count / 2 : 0;
    bounds.count = range_count > 0 ? bounds.count : 2;
    value_set_integer(set, "is_inverted", is_inverted);
    value_set_integer(set, "range_count", (int64_t)range_count);
    value_set(set, "bounds", value_numbers(set->arena, bounds));
}

// How many bytes of a run to test one by one, before vectors take over. A set that holds most bytes
// is the body of a string or comment, and has long runs.
static int lead_of(Numbers bytes) {
    return bytes.count >= 90 ? 0 : bytes.count >= 20 ? 16 : bytes.count >= 8 ? 4 : 24;
}

void byte_sets_describe(const ByteSets *sets, Value *values) {
    Arena *arena = values->arena;
    size_t count = sets->members.keys.count;
    Numbers table =
        numbers_zeroed(arena, (count + SETS_PER_TABLE - 1) / SETS_PER_TABLE * BYTE_COUNT);
    Value *list = value_set(values, "byte_sets", value_array(arena));
    for (uint32_t number = 0; number < count; number++) {
        Numbers bytes = interner_numbers(&sets->members, number);
        uint32_t offset = number / SETS_PER_TABLE * BYTE_COUNT;
        uint32_t bit = 1U << number % SETS_PER_TABLE;
        for (size_t i = 0; i < bytes.count; i++) {
            table.items[offset + bytes.items[i]] |= bit;
        }
        Value *set = value_push(list, value_object(arena));
        value_set_integer(set, "offset", offset);
        value_set_integer(set, "bit", bit);
        value_set_integer(set, "lead", lead_of(bytes));
        describe_ranges(set, bytes);
    }
    value_set(values, "byte_table", value_numbers(arena, table));
}
