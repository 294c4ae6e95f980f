#include "base/bitset.h"
#include "base/text.h"
#include "unit.h"

static Bitset pair(size_t first, size_t second) {
    Bitset set = bitset_new(unit_arena(), 192);
    bitset_add(set, first);
    bitset_add(set, second);
    return set;
}

static const char *show(Bitset set) {
    Text text = {.arena = unit_arena()};
    BITSET_EACH(member, set) {
        text_add_format(&text, "%u;", member);
    }
    return text_string(&text);
}

START_TEST(members_come_in_order_across_words) {
    Bitset set = pair(191, 64);
    bitset_add(set, 63);
    bitset_add(set, 0);
    ck_assert_str_eq(show(set), "0;63;64;191;");
    ck_assert_uint_eq(bitset_count(set), 4);
    ck_assert_uint_eq(bitset_next(set, 192), BITSET_END);
}
END_TEST

START_TEST(removing_leaves_a_clone_alone) {
    Bitset set = pair(1, 100);
    Bitset clone = bitset_clone(unit_arena(), set);
    bitset_remove(set, 100);
    ck_assert(bitset_has(set, 1) && !bitset_has(set, 100));
    bitset_clear(set);
    ck_assert(bitset_is_empty(set));
    ck_assert_str_eq(show(clone), "1;100;");
}
END_TEST

START_TEST(a_union_tells_whether_it_grew) {
    Bitset set = pair(1, 100);
    ck_assert(bitset_unite(set, pair(2, 100)));
    ck_assert(!bitset_unite(set, pair(1, 2)));
    ck_assert_str_eq(show(set), "1;2;100;");
}
END_TEST

START_TEST(intersection_and_difference_split_a_set) {
    Bitset common = pair(1, 100);
    Bitset rest = pair(1, 100);
    bitset_intersect(common, pair(100, 150));
    bitset_subtract(rest, pair(100, 150));
    ck_assert_str_eq(show(common), "100;");
    ck_assert_str_eq(show(rest), "1;");
    ck_assert(!bitset_overlaps(common, rest));
    ck_assert(bitset_overlaps(common, pair(1, 100)));
}
END_TEST

UNIT_MAIN(members_come_in_order_across_words, removing_leaves_a_clone_alone,
          a_union_tells_whether_it_grew, intersection_and_difference_split_a_set)
