#include "read/json.h"

#include <string.h>

#include "base/json.h"
#include "unit.h"

// Returns the value as it is written back, or the message.
static const char *reread(const char *text) {
    Source source = {.path = "a.json", .text = text, .length = strlen(text)};
    Diagnostics diagnostics = {.arena = unit_arena()};
    const Value *value = read_json(unit_arena(), &source, &diagnostics);
    ck_assert_uint_eq(diagnostics.list.count, !value);
    if (!value) {
        return diagnostics.list.items[0]->message;
    }
    Text out = {.arena = unit_arena()};
    json_write(&out, value);
    return text_string(&out);
}

START_TEST(all_is_kept) {
    const char *text = "{\"b\":[1.0E+2,true,false,null,{}],\"a\\u0000\":\"\",\"b\":[]}";
    ck_assert_str_eq(reread(text), text);
    ck_assert_str_eq(reread(" -0 "), "-0");
}
END_TEST

START_TEST(escapes_are_decoded) {
    ck_assert_str_eq(reread("\"\\/\\b\\u00e9\\uD83D\\ude00\""), "\"/\\b\303\251\360\237\230\200\"");
    ck_assert_str_eq(reread("\"\\ud83d\\u0041\\udc80\""), "\"\357\277\275A\357\277\275\"");
}
END_TEST

START_TEST(the_first_fault_is_reported) {
    ck_assert_str_eq(reread("{\"a\" 1} ]"), "expected `:`");
    ck_assert_str_eq(reread("1 2"), "expected end of input");
}
END_TEST

START_TEST(depth_needs_no_stack) {
    size_t depth = 100000;
    char *text = ARENA_ARRAY(unit_arena(), char, 2 * depth + 1);
    memset(text, '[', depth);
    memset(text + depth, ']', depth);
    ck_assert_int_eq(strcmp(reread(text), text), 0);
}
END_TEST

UNIT_MAIN(all_is_kept, escapes_are_decoded, the_first_fault_is_reported, depth_needs_no_stack)
