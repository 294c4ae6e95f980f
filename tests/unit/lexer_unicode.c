#include <string.h>

#include "lexer/unicode/unicode.h"
#include "unit.h"

static bool has(const char *property, uint32_t codepoint) {
    return charset_has(unicode_property_members(unit_arena(), unicode_property(property)),
                       codepoint);
}

static bool folds_alike(uint32_t codepoint, uint32_t other) {
    return charset_has(unicode_case_variants(unit_arena(), codepoint), other);
}

static void assert_ranges(Charset set, const CharRange *expected, size_t count) {
    ck_assert_uint_eq(set.count, count);
    ck_assert_int_eq(memcmp(set.items, expected, count * sizeof *expected), 0);
}

START_TEST(normalizing_sorts_and_joins_ranges) {
    CharRange ranges[] = {{20, 30}, {1, 5}, {22, 25}, {6, 8}, {10, 10}, {28, 40}};
    Charset set = {ranges, COUNT_OF(ranges), COUNT_OF(ranges)};
    charset_normalize(&set);
    assert_ranges(set, (CharRange[]){{1, 8}, {10, 10}, {20, 40}}, 3);
}
END_TEST

START_TEST(complement_and_difference_reach_both_ends) {
    Charset ends = {(CharRange[]){{0, 0}, {0x10FFFF, 0x10FFFF}}, 2, 2};
    Charset all = charset_complement(unit_arena(), (Charset){0});
    assert_ranges(all, (CharRange[]){{0, 0x10FFFF}}, 1);
    assert_ranges(charset_subtract(unit_arena(), all, ends), (CharRange[]){{1, 0x10FFFE}}, 1);
    ck_assert_uint_eq(charset_subtract(unit_arena(), ends, all).count, 0);
}
END_TEST

START_TEST(categories_have_groups_and_long_names) {
    ck_assert(has("Lu", 'A') && !has("Lu", 'a') && has("Uppercase_Letter", 0x3A3));
    ck_assert(has("L", 0x4E2D) && !has("LC", 0x4E2D) && has("LC", 0x1C5) && !has("L", '1'));
    ck_assert(has("Nd", 0x669) && has("N", 0xBD) && !has("Nd", 0xBD));
    ck_assert(has("Cn", 0x10FFFF) && has("Cs", 0xDC80) && has("C", 0));
}
END_TEST

START_TEST(scripts_and_flags_are_known) {
    ck_assert(has("Greek", 0x3C3) && has("Grek", 0x3C3) && !has("Greek", 's'));
    ck_assert(has("XID_Start", 0xE9) && !has("XID_Start", '_') && has("XID_Continue", '_'));
    ck_assert(has("Alphabetic", 0x345) && !has("L", 0x345));
    ck_assert(has("White_Space", 0x2028) && !has("White_Space", 0x200B));
    ck_assert_ptr_null(unicode_property("greek"));
}
END_TEST

START_TEST(blocks_and_listed_properties_are_known) {
    ck_assert(has("InArrows", 0x2190) && has("InArrows", 0x21FF) && !has("InArrows", 0x2200));
    ck_assert(has("ID_Start", 0x37A) && !has("XID_Start", 0x37A) && has("Hex", 'F'));
    ck_assert(has("Emoji", 0x1F600) && has("GCB_LF", '\n') && !has("GCB_Control", '\n'));
}
END_TEST

START_TEST(loose_names_find_their_property) {
    ck_assert_str_eq(unicode_property_name(unit_arena(), "white-space"), "White_Space");
    ck_assert_str_eq(unicode_property_name(unit_arena(), "general_category=lu"), "Lu");
    ck_assert_str_eq(unicode_property_name(unit_arena(), "Block=Basic Latin"), "InBasic_Latin");
    ck_assert_str_eq(unicode_property_name(unit_arena(), "GCB=LV"), "GCB_LV");
    ck_assert_ptr_null(unicode_property_name(unit_arena(), "Colour=Greek"));
}
END_TEST

START_TEST(case_folding_is_simple_and_knows_no_locale) {
    ck_assert(folds_alike(0x3C2, 0x3A3) && folds_alike(0x3A3, 0x3C3));
    ck_assert(folds_alike('k', 0x212A) && folds_alike(0xDF, 0x1E9E));
    ck_assert(!folds_alike('i', 0x130) && !folds_alike('I', 0x131) && !folds_alike(0xDF, 's'));
    assert_ranges(unicode_case_variants(unit_arena(), '1'), (CharRange[]){{'1', '1'}}, 1);
}
END_TEST

UNIT_MAIN(normalizing_sorts_and_joins_ranges, complement_and_difference_reach_both_ends,
          categories_have_groups_and_long_names, scripts_and_flags_are_known,
          blocks_and_listed_properties_are_known, loose_names_find_their_property,
          case_folding_is_simple_and_knows_no_locale)
