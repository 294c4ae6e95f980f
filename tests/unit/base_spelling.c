#include "base/spelling.h"
#include "base/text.h"
#include "unit.h"

static const char *closest(const char *word) {
    static const char *const words[] = {"NUMBER", "number", "members", "member", "EQ", "skip"};
    return spelling_closest(word, words, COUNT_OF(words));
}

START_TEST(slips_are_mended) {
    ck_assert_str_eq(closest("NUMBR"), "NUMBER");
    ck_assert_str_eq(closest("membr"), "member");
    ck_assert_str_eq(closest("sikp"), "skip");
    ck_assert_str_eq(closest("skipp"), "skip");
}
END_TEST

START_TEST(case_costs_least) {
    ck_assert_str_eq(closest("eq"), "EQ");
    ck_assert_str_eq(closest("Number"), "number");
}
END_TEST

START_TEST(far_words_get_no_suggestion) {
    ck_assert_ptr_null(closest("EX"));
    ck_assert_ptr_null(closest("value"));
    ck_assert_ptr_null(closest(""));
    ck_assert_ptr_null(closest(string_format(unit_arena(), "%1000s", "x")));
}
END_TEST

UNIT_MAIN(slips_are_mended, case_costs_least, far_words_get_no_suggestion)
