#include <string.h>

#include "base/locator.h"
#include "base/text.h"
#include "unit.h"

static const Locator *locate(const char *text) {
    Source *source = ARENA_NEW(unit_arena(), Source);
    *source = (Source){.text = text, .length = strlen(text)};
    return locator_new(unit_arena(), source);
}

START_TEST(columns_count_codepoints_and_code_units) {
    Location location = locator_at_offset(locate("a\né😀\377b"), 9);
    ck_assert_uint_eq(location.line, 2);
    ck_assert_uint_eq(location.column, 4);
    ck_assert_uint_eq(location.utf16_column, 5);
    ck_assert_uint_eq(location.line_start, 2);
}
END_TEST

START_TEST(places_that_do_not_exist_move_to_ones_that_do) {
    const Locator *locator = locate("😀\r\nb");
    ck_assert_uint_eq(locator_at_offset(locator, 2).offset, 0);
    ck_assert_uint_eq(locator_at_offset(locator, 99).offset, 7);
    ck_assert_uint_eq(locator_at_utf16(locator, 1, 2).offset, 0);
    ck_assert_uint_eq(locator_at_utf16(locator, 1, 99).offset, 4);
    ck_assert_uint_eq(locator_at_utf16(locator, 99, 1).offset, 7);
}
END_TEST

START_TEST(look_ups_agree_across_a_long_text) {
    Text text = {.arena = unit_arena()};
    for (size_t i = 0; i < 3000; i++) {
        text_add(&text, i % 1000 == 999 ? "abcd\n" : "😀x");
    }
    const Locator *locator = locate(text_string(&text));
    for (size_t i = 0; i < 3000; i++) {
        Location location = locator_at_offset(locator, 5 * i);
        ck_assert_uint_eq(location.line, i / 1000 + 1);
        ck_assert_uint_eq(location.column, i % 1000 * 2 + 1);
        ck_assert_uint_eq(locator_at_utf16(locator, location.line, i % 1000 * 3 + 1).offset, 5 * i);
    }
}
END_TEST

UNIT_MAIN(columns_count_codepoints_and_code_units, places_that_do_not_exist_move_to_ones_that_do,
          look_ups_agree_across_a_long_text)
