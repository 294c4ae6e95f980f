#include "base/interner.h"
#include "base/text.h"
#include "unit.h"

START_TEST(numbers_survive_growth) {
    Interner interner = {.arena = unit_arena()};
    for (unsigned i = 0; i < 2000; i++) {
        bool is_new = false;
        const char *key = string_format(unit_arena(), "a long key %u", i % 1000);
        ck_assert_uint_eq(interner_add_string(&interner, key, &is_new), i % 1000);
        ck_assert(is_new == (i < 1000));
    }
    ck_assert_uint_eq(interner_find_string(&interner, "a long key 7"), 7);
}
END_TEST

START_TEST(keys_are_bytes_and_may_be_empty) {
    Interner interner = {.arena = unit_arena()};
    ck_assert_uint_eq(interner_find(&interner, "", 0), INTERNER_ABSENT);
    ck_assert_uint_eq(interner_add(&interner, NULL, 0, NULL), 0);
    ck_assert_uint_eq(interner_add(&interner, "\0a", 2, NULL), 1);
    ck_assert_uint_eq(interner_find(&interner, "\0b", 2), INTERNER_ABSENT);
    ck_assert_uint_eq(interner_find_string(&interner, ""), 0);
}
END_TEST

START_TEST(a_key_of_numbers_is_copied) {
    Interner interner = {.arena = unit_arena()};
    Numbers key = numbers_zeroed(unit_arena(), 2);
    key.items[1] = 9;
    uint32_t number = interner_add_numbers(&interner, key, NULL);
    key.items[1] = 0;
    ck_assert_uint_eq(interner_numbers(&interner, number).count, 2);
    ck_assert_uint_eq(interner_numbers(&interner, number).items[1], 9);
}
END_TEST

UNIT_MAIN(numbers_survive_growth, keys_are_bytes_and_may_be_empty, a_key_of_numbers_is_copied)
