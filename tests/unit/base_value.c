#include "base/json.h"
#include "unit.h"

static const char *written(const Value *value) {
    Text out = {.arena = unit_arena()};
    json_write(&out, value);
    return text_string(&out);
}

START_TEST(members_keep_their_order_and_numbers_their_spelling) {
    Arena *arena = unit_arena();
    uint32_t numbers[] = {1, 2};
    Value *object = value_object(arena);
    value_set_bool(object, "z", false);
    value_set(object, "a", value_number(arena, "1.50e3", 6));
    value_set(object, "n", value_numbers(arena, (Numbers){numbers, 2, 2}));
    value_push(value_set(object, "l", value_array(arena)), value_object(arena));
    value_set_string(object, "z", NULL);
    ck_assert_str_eq(written(object), "{\"z\":null,\"a\":1.50e3,\"n\":[1,2],\"l\":[{}]}");
}
END_TEST

START_TEST(strings_are_escaped) {
    ck_assert_str_eq(written(value_bytes(unit_arena(), "\"\\\n\0\177\303\251\377", 8)),
                     "\"\\\"\\\\\\n\\u0000\\u007f\303\251\\ufffd\"");
}
END_TEST

START_TEST(lookups_chain_through_anything) {
    int64_t number = 0;
    Value *text = value_string(unit_arena(), "1");
    ck_assert_ptr_null(value_as_string(value_at(value_get(text, "a"), 0)));
    ck_assert(!value_as_integer(text, &number));
    ck_assert(!value_as_integer(value_number(unit_arena(), "1.5", 3), &number));
    ck_assert(!value_as_integer(value_number(unit_arena(), "9223372036854775808", 19), &number));
    ck_assert(value_as_integer(value_integer(unit_arena(), -7), &number));
    ck_assert_int_eq(number, -7);
}
END_TEST

START_TEST(depth_needs_no_stack) {
    Value *root = value_array(unit_arena());
    Value *inner = root;
    for (int depth = 1; depth < 200000; depth++) {
        inner = value_push(inner, value_array(unit_arena()));
    }
    const char *text = written(root);
    ck_assert_mem_eq(text + 199998, "[[]]", 4);
}
END_TEST

UNIT_MAIN(members_keep_their_order_and_numbers_their_spelling, strings_are_escaped,
          lookups_chain_through_anything, depth_needs_no_stack)
