#include "base/pair_map.h"
#include "unit.h"

START_TEST(values_survive_growth) {
    PairMap map = {.arena = unit_arena()};
    for (uint32_t i = 0; i < 2000; i++) {
        pair_map_set(&map, i % 10, i % 1000, i);
    }
    ck_assert_uint_eq(map.count, 1000);
    ck_assert_uint_eq(pair_map_get(&map, 7, 17), 1017);
    ck_assert_uint_eq(pair_map_get(&map, 17, 7), PAIR_MAP_ABSENT);
}
END_TEST

START_TEST(a_cleared_map_holds_nothing) {
    PairMap map = {.arena = unit_arena()};
    ck_assert_uint_eq(pair_map_get(&map, 0, 0), PAIR_MAP_ABSENT);
    pair_map_set(&map, 0, 0, 5);
    pair_map_clear(&map);
    for (uint32_t i = 1; i < 100; i++) {
        pair_map_set(&map, i, 0, i);
        ck_assert_uint_eq(pair_map_get(&map, 0, 0), PAIR_MAP_ABSENT);
    }
}
END_TEST

UNIT_MAIN(values_survive_growth, a_cleared_map_holds_nothing)
