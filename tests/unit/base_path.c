// By the rules of POSIX. Those of Windows are tested under Wine, in tests/systems/.
#include "base/path.h"
#include "base/vec.h"
#include "unit.h"

START_TEST(a_path_parts_into_its_folder_and_its_name) {
    static const char *const cases[][3] = {
        {"a/b/c.d", "a/b", "c.d"}, {"a//b", "a", "b"}, {"a/", "a", ""}, {"a", "", "a"},
        {"/a", "/", "a"},          {"/", "/", ""},     {"", "", ""},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        ck_assert_str_eq(path_folder(unit_arena(), cases[i][0]), cases[i][1]);
        ck_assert_str_eq(path_name(cases[i][0]), cases[i][2]);
    }
}
END_TEST

START_TEST(joining_adds_a_separator_only_where_one_is_lacking) {
    ck_assert_str_eq(path_join(unit_arena(), "a", "b"), "a/b");
    ck_assert_str_eq(path_join(unit_arena(), "/", "b"), "/b");
    ck_assert_str_eq(path_join(unit_arena(), "", "b"), "b");
}
END_TEST

START_TEST(drives_and_backslashes_are_parts_of_names) {
    ck_assert(!path_is_absolute("C:\\a"));
    ck_assert_str_eq(path_name("C:\\a"), "C:\\a");
    ck_assert_str_eq(path_with_slashes(unit_arena(), "a\\b"), "a\\b");
    ck_assert_str_eq(path_join(unit_arena(), "C:", "b"), "C:/b");
    ck_assert_uint_eq(path_root_length("//server/share/a"), 1);
}
END_TEST

UNIT_MAIN(a_path_parts_into_its_folder_and_its_name,
          joining_adds_a_separator_only_where_one_is_lacking,
          drives_and_backslashes_are_parts_of_names)
