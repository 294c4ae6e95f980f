#include "emit/fast/byte_sets.h"

#include <string.h>

#include "emit/fast/steps.h"

enum {
    LETTER_COUNT = 26,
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

// One test takes in the letters of both cases. Returns false if the set lacks some.
static bool remove_letters(bool is_member[BYTE_COUNT]) {
    bool has_all = true;
    for (uint32_t letter = 0; letter < LETTER_COUNT; letter++) {
        has_all &= is_member['a' + letter] && is_member['A' + letter];
        is_member['a' + letter] = false;
        is_member['A' + letter] = false;
    }
    return has_all;
}

static void describe_tests(Value *set, Numbers bounds, bool is_inverted, bool has_letters) {
    size_t range_count = bounds.count / 2 <= MOST_RANGES ? bounds.count / 2 : 0;
    bounds.count = range_count > 0 ? bounds.count : 2;
    value_set_integer(set, "is_inverted", is_inverted);
    value_set_integer(set, "has_letters", has_letters);
    value_set_integer(set, "range_count", (int64_t)range_count);
    value_set(set, "bounds", value_numbers(set->arena, bounds));
}

// Vector code tests for the set, for its complement, or for the letters and the rest: whichever
// takes the fewest ranges.
static void describe_ranges(Value *set, const bool is_member[BYTE_COUNT]) {
    bool is_other[BYTE_COUNT];
    memcpy(is_other, is_member, sizeof is_other);
    Numbers inside = ranges_of(set->arena, is_member, true);
    Numbers outside = ranges_of(set->arena, is_member, false);
    Numbers others = remove_letters(is_other) ? ranges_of(set->arena, is_other, true) : inside;
    bool is_inverted = outside.count > 0 && outside.count <= inside.count;
    Numbers bounds = is_inverted ? outside : inside;
    if (others.count > 0 && others.count + 2 < bounds.count) {
        describe_tests(set, others, false, true);
    } else {
        describe_tests(set, bounds, is_inverted, false);
    }
}

// By the low half of an ASCII byte, a bit for each high half: whether it differs from the bytes
// outside ASCII, which a run takes all or none of.
static void describe_columns(Value *set, const bool is_member[BYTE_COUNT]) {
    Numbers columns = numbers_zeroed(set->arena, 16);
    for (uint32_t byte = 0; byte < ASCII_COUNT; byte++) {
        columns.items[byte % 16] |= (uint32_t)(is_member[byte] != is_member[ASCII_COUNT])
                                    << byte / 16;
    }
    value_set(set, "columns", value_numbers(set->arena, columns));
}

static void describe_set(Value *set, uint32_t number, Numbers bytes, Numbers table) {
    uint32_t offset = number / SETS_PER_TABLE * BYTE_COUNT;
    uint32_t bit = 1U << number % SETS_PER_TABLE;
    bool is_member[BYTE_COUNT] = {0};
    for (size_t i = 0; i < bytes.count; i++) {
        is_member[bytes.items[i]] = true;
        table.items[offset + bytes.items[i]] |= bit;
    }
    value_set_integer(set, "offset", offset);
    value_set_integer(set, "bit", bit);
    describe_ranges(set, is_member);
    describe_columns(set, is_member);
}

void byte_sets_describe(const ByteSets *sets, Value *values) {
    Arena *arena = values->arena;
    size_t count = sets->members.keys.count;
    size_t table_count = (count + SETS_PER_TABLE - 1) / SETS_PER_TABLE;
    Numbers table = numbers_zeroed(arena, table_count * BYTE_COUNT);
    Value *list = value_set(values, "byte_sets", value_array(arena));
    for (uint32_t number = 0; number < count; number++) {
        Value *set = value_push(list, value_object(arena));
        describe_set(set, number, interner_numbers(&sets->members, number), table);
    }
    value_set(values, "byte_table", value_numbers(arena, table));
}
