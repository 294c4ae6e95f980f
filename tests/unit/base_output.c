#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "base/output.h"
#include "unit.h"

static const char *enter_new_folder(void) {
    char *folder = arena_copy(unit_arena(), "/tmp/parsuna-XXXXXX", 20, 1);
    ck_assert_ptr_nonnull(mkdtemp(folder));
    ck_assert_int_eq(chdir(folder), 0);
    return folder;
}

// Fails if anything else is left, such as a draft.
static void remove_all(const char *folder, const char *const *paths) {
    for (; *paths; paths++) {
        ck_assert_int_eq(remove(*paths), 0);
    }
    ck_assert_int_eq(rmdir(folder), 0);
}

static void write_text(const char *path, const char *text) {
    ck_assert_pstr_eq(output_write(unit_arena(), path, text, strlen(text)), NULL);
}

static const char *text_of(const char *path) {
    FileFault fault = {0};
    const Source *source = file_read_source(unit_arena(), path, &fault);
    return source ? source->text : fault.message;
}

START_TEST(folders_are_made) {
    const char *folder = enter_new_folder();
    const char *large = string_format(unit_arena(), "%100000s", "x");
    write_text("a é/b/c", large);
    ck_assert(strcmp(text_of("a é/b/c"), large) == 0);
    ck_assert_str_eq(text_of("a é"), "cannot read `a é`: Is a directory");
    remove_all(folder, (const char *[]){"a é/b/c", "a é/b", "a é", NULL});
}
END_TEST

START_TEST(a_mode_and_a_link_are_kept) {
    const char *folder = enter_new_folder();
    write_text("file", "old");
    ck_assert_int_eq(chmod("file", 0751), 0);
    ck_assert_int_eq(symlink("file", "link"), 0);
    write_text("link", "new");
    struct stat status;
    ck_assert_int_eq(stat("file", &status), 0);
    ck_assert_uint_eq(status.st_mode & 0777, 0751);
    ck_assert_str_eq(text_of("file"), "new");
    remove_all(folder, (const char *[]){"file", "link", NULL});
}
END_TEST

START_TEST(no_file_changes_if_one_does_not_fit) {
    const char *folder = enter_new_folder();
    write_text("first", "old");
    enum {
        ROOM = 1 << 20
    };
    signal(SIGXFSZ, SIG_IGN);
    ck_assert_int_eq(setrlimit(RLIMIT_FSIZE, &(struct rlimit){ROOM, ROOM}), 0);
    OutputFile files[] = {{"first", "new", 3},
                          {"second", ARENA_ARRAY(unit_arena(), char, ROOM + 1), ROOM + 1}};
    ck_assert_str_eq(output_write_all(unit_arena(), files, COUNT_OF(files)),
                     "cannot write `second`: File too large");
    ck_assert_str_eq(text_of("first"), "old");
    remove_all(folder, (const char *[]){"first", NULL});
}
END_TEST

START_TEST(no_file_appears_if_a_folder_is_in_the_way) {
    const char *folder = enter_new_folder();
    ck_assert_int_eq(mkdir("second", 0700), 0);
    OutputFile files[] = {{"first", "1", 1}, {"second", "2", 1}};
    ck_assert_str_eq(output_write_all(unit_arena(), files, COUNT_OF(files)),
                     "cannot write `second`: Is a directory");
    remove_all(folder, (const char *[]){"second", NULL});
}
END_TEST

UNIT_MAIN(folders_are_made, a_mode_and_a_link_are_kept, no_file_changes_if_one_does_not_fit,
          no_file_appears_if_a_folder_is_in_the_way)
