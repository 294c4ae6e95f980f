#include <string.h>

#include "emit/literals.h"
#include "unit.h"

static const char *quoted(StringEscapes escapes) {
    static const char bytes[] = "\"\\\n\0001?\?=\303\251\360\237\230\200";
    Text out = {.arena = unit_arena()};
    literal_add_string(&out, bytes, sizeof bytes - 1, escapes);
    return text_string(&out);
}

static const char *commented(const char *text, bool keeps_unicode, size_t width) {
    static const Replacement replacements[] = {{"*/", "* /"}, {0}};
    Text out = {.arena = unit_arena()};
    literal_add_comment(&out, text, &(CommentStyle){keeps_unicode, replacements}, width);
    return text_string(&out);
}

START_TEST(strings_are_ascii) {
    ck_assert_str_eq(quoted(ESCAPES_OCTAL_BYTES),
                     "\"\\\"\\\\\\n\\0001?\\?=\\303\\251\\360\\237\\230\\200\"");
    ck_assert_str_eq(quoted(ESCAPES_UTF16), "\"\\\"\\\\\\n\\u00001?\?=\\u00e9\\ud83d\\ude00\"");
    ck_assert_str_eq(quoted(ESCAPES_UTF32), "\"\\\"\\\\\\n\\u00001?\?=\\u00e9\\U0001f600\"");
    ck_assert_str_eq(quoted(ESCAPES_BRACED), "\"\\\"\\\\\\n\\u{0}1?\?=\\u{e9}\\u{1f600}\"");
}
END_TEST

START_TEST(comments_are_safe_and_wrapped) {
    ck_assert_str_eq(commented("a */ \303\251\r\n\n  b", false, 80), "a * / U+00E9\n\nb");
    ck_assert_str_eq(commented("\303\251\342\200\256\033", true, 80), "\303\251U+202EU+001B");
    ck_assert_str_eq(commented("one two three abcdefghij", false, 7),
                     "one two\nthree\nabcdefg\nhij");
}
END_TEST

START_TEST(numbers_are_wrapped) {
    uint32_t items[] = {0, 10, 200, UINT32_MAX};
    Text out = {.arena = unit_arena()};
    literal_add_numbers(&out, (Numbers){items, 4, 4}, " ", 11);
    ck_assert_str_eq(text_string(&out), "0, 10, 200,\n4294967295,");
}
END_TEST

START_TEST(numbers_are_packed) {
    uint32_t items[] = {0, 31, 32, UINT32_MAX};
    Strings lines = literal_pack_numbers(unit_arena(), (Numbers){items, 4, 4}, 8);
    ck_assert_uint_eq(lines.count, 2);
    ck_assert_str_eq(lines.items[0], "(G^(");
    ck_assert_str_eq(lines.items[1], "`|||||G");
}
END_TEST

UNIT_MAIN(strings_are_ascii, comments_are_safe_and_wrapped, numbers_are_wrapped, numbers_are_packed)
