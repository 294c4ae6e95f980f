#include "unit.h"

START_TEST(items_survive_growth) {
    VEC(size_t) stack = {0};
    for (size_t i = 0; i < 1000; i++) {
        VEC_PUSH(unit_arena(), &stack, i);
    }
    ck_assert_uint_eq(VEC_LAST(&stack), 999);
    while (stack.count > 0) {
        size_t item = VEC_POP(&stack);
        ck_assert_uint_eq(item, stack.count);
    }
}
END_TEST

START_TEST(sorting_is_unsigned) {
    const uint32_t values[] = {UINT32_MAX, 7, 0x80000000};
    const uint32_t sorted[] = {0, 3, 7, 0x80000000, UINT32_MAX};
    Numbers numbers = numbers_zeroed(unit_arena(), 1);
    numbers_append(unit_arena(), &numbers, values, COUNT_OF(values));
    numbers_push(unit_arena(), &numbers, 3);
    numbers_sort(&numbers);
    ck_assert_uint_eq(numbers.count, COUNT_OF(sorted));
    ck_assert_mem_eq(numbers.items, sorted, sizeof sorted);
}
END_TEST

UNIT_MAIN(items_survive_growth, sorting_is_unsigned)
