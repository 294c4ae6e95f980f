#include <string.h>

#include "base/interner.h"
#include "base/text.h"
#include "emit/names.h"
#include "unit.h"

static void expect_styled(const char *name, NameCase usual, NameStyle style, const char *wanted) {
    ck_assert_str_eq(name_styled(unit_arena(), name, usual, &style), wanted);
}

START_TEST(a_usual_name_takes_the_style) {
    expect_styled("string_body", CASE_SNAKE, (NameStyle){.letter_case = CASE_PASCAL}, "StringBody");
    expect_styled("utf_8", CASE_SNAKE, (NameStyle){.letter_case = CASE_PASCAL}, "Utf_8");
    expect_styled("a_b", CASE_SNAKE, (NameStyle){.letter_case = CASE_UPPER}, "A_B");
    expect_styled("L_BRACE", CASE_UPPER, (NameStyle){.letter_case = CASE_PASCAL}, "LBrace");
}
END_TEST

START_TEST(another_name_stays_unless_a_usual_one_becomes_it) {
    expect_styled("aB", CASE_SNAKE, (NameStyle){.letter_case = CASE_PASCAL}, "aB");
    expect_styled("a__b", CASE_SNAKE, (NameStyle){.letter_case = CASE_UPPER}, "a__b");
    expect_styled("a_", CASE_SNAKE, (NameStyle){.letter_case = CASE_SNAKE}, "a_");
    expect_styled("Foo", CASE_UPPER, (NameStyle){.letter_case = CASE_UPPER}, "Foo");
    expect_styled("Foo", CASE_UPPER, (NameStyle){.letter_case = CASE_PASCAL}, "Foo_");
    expect_styled("KEY", CASE_SNAKE, (NameStyle){.letter_case = CASE_UPPER}, "KEY_");
}
END_TEST

START_TEST(a_reserved_word_gets_an_underscore) {
    NameStyle style = {.letter_case = CASE_SNAKE, .reserved_words = "if return"};
    expect_styled("return", CASE_SNAKE, style, "return_");
    expect_styled("return_", CASE_SNAKE, style, "return__");
    expect_styled("ret", CASE_SNAKE, style, "ret");
}
END_TEST

static bool ends_with_b(const char *name) {
    return *name && name[strlen(name) - 1] == 'B';
}

// Styles `name`, and every way to make it longer, up to five characters.
static void expect_all_distinct(Interner *seen, const char *name, NameCase usual,
                                const NameStyle *style) {
    bool is_new;
    const char *styled = name_styled(seen->arena, name, usual, style);
    interner_add_string(seen, styled, &is_new);
    if (!is_new) {
        ck_abort_msg("`%s` is not the first to become `%s`", name, styled);
    }
    for (const char *next = "abAB1_"; *next && strlen(name) < 5; next++) {
        expect_all_distinct(seen, string_format(seen->arena, "%s%c", name, *next), usual, style);
    }
}

START_TEST(no_two_names_collide) {
    for (NameCase wanted = CASE_AS_WRITTEN; wanted <= CASE_PASCAL; wanted++) {
        for (NameCase usual = CASE_SNAKE; usual <= CASE_UPPER; usual++) {
            NameStyle style = {wanted, "a A Ab aa A_1", ends_with_b};
            Interner seen = {.arena = unit_arena()};
            expect_all_distinct(&seen, "a", usual, &style);
            expect_all_distinct(&seen, "A", usual, &style);
            expect_all_distinct(&seen, "_a", usual, &style);
        }
    }
}
END_TEST

START_TEST(any_stem_becomes_an_identifier) {
    static const char *const cases[][2] = {
        {"a.b/json.parsuna", "json"},  {"my-lang.v2.parsuna", "my_lang_v2"},
        {"2d.parsuna", "grammar_2d"},  {"caf\303\251 noir.parsuna", "caf_noir"},
        {"\350\252\236.x", "grammar"}, {"_x", "x"},
        {".parsuna", "parsuna"},       {"-", "grammar"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        ck_assert_str_eq(name_from_path(unit_arena(), cases[i][0]), cases[i][1]);
    }
}
END_TEST

UNIT_MAIN(a_usual_name_takes_the_style, another_name_stays_unless_a_usual_one_becomes_it,
          a_reserved_word_gets_an_underscore, no_two_names_collide, any_stem_becomes_an_identifier)
