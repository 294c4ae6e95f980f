#include "unit.h"

#include <stdlib.h>

enum {
    TIMEOUT_SECONDS = 120 // Only to end a hang: tests make no claim about speed.
};

Arena *unit_arena(void) {
    static Arena arena;
    return &arena;
}

static void empty_arena(void) {
    arena_free(unit_arena());
}

static Suite *make_suite(const char *name, const TTest *const *tests, size_t count) {
    TCase *group = tcase_create("unit");
    tcase_set_timeout(group, TIMEOUT_SECONDS);
    tcase_add_checked_fixture(group, NULL, empty_arena);
    for (size_t i = 0; i < count; i++) {
        tcase_add_test(group, tests[i]);
    }
    Suite *suite = suite_create(name);
    suite_add_tcase(suite, group);
    return suite;
}

int unit_run(const char *name, const TTest *const *tests, size_t count) {
    SRunner *runner = srunner_create(make_suite(name, tests, count));
    srunner_run_all(runner, CK_ENV);
    int failures = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failures == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
