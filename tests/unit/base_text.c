#include <string.h>

#include "base/text.h"
#include "unit.h"

START_TEST(pieces_join) {
    Text text = {.arena = unit_arena()};
    ck_assert_str_eq(text_string(&text), "");
    text_add(&text, "a");
    text_add_char(&text, '\0');
    text_add_codepoint(&text, 0xE9);
    text_add_format(&text, "%d", 42);
    ck_assert_uint_eq(text.length, 6);
    ck_assert_mem_eq(text_string(&text), "a\0\303\25142", 7);
}
END_TEST

START_TEST(a_format_has_no_length_limit) {
    ck_assert_uint_eq(strlen(string_format(unit_arena(), "%100000s", "x")), 100000);
}
END_TEST

START_TEST(a_copy_ends_with_nul) {
    ck_assert_str_eq(string_copy(unit_arena(), "abcdef", 3), "abc");
}
END_TEST

UNIT_MAIN(pieces_join, a_format_has_no_length_limit, a_copy_ends_with_nul)
