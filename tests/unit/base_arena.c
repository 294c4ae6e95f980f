#include <stdalign.h>
#include <string.h>

#include "unit.h"

START_TEST(memory_is_zeroed_aligned_and_never_shared) {
    for (size_t size = 1; size < 200000; size = size * 3 / 2 + 1) {
        char *memory = ARENA_ARRAY(unit_arena(), char, size);
        ck_assert_uint_eq((uintptr_t)memory % alignof(max_align_t), 0);
        ck_assert(memory[0] == 0 && memcmp(memory, memory + 1, size - 1) == 0);
        memset(memory, 0xFF, size);
    }
}
END_TEST

START_TEST(no_items_still_have_an_address) {
    ck_assert_ptr_nonnull(arena_alloc(unit_arena(), 0, 8));
    ck_assert_ptr_nonnull(arena_copy(unit_arena(), NULL, 0, 8));
}
END_TEST

START_TEST(a_copy_is_its_own) {
    char original[] = "abc";
    const char *copy = arena_copy(unit_arena(), original, sizeof original, 1);
    original[0] = 'x';
    ck_assert_str_eq(copy, "abc");
}
END_TEST

START_TEST(a_freed_arena_is_ready_again) {
    arena_alloc(unit_arena(), 100000, 1);
    ck_assert_uint_ge(unit_arena()->total_size, 100000);
    arena_free(unit_arena());
    ck_assert_uint_eq(unit_arena()->total_size, 0);
    ck_assert_int_eq(*ARENA_NEW(unit_arena(), int), 0);
}
END_TEST

UNIT_MAIN(memory_is_zeroed_aligned_and_never_shared, no_items_still_have_an_address,
          a_copy_is_its_own, a_freed_arena_is_ready_again)
