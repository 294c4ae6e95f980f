// What a unit program needs: write tests with START_TEST, and end the file with UNIT_MAIN.
#ifndef PARSUNA_TESTS_UNIT_H
#define PARSUNA_TESTS_UNIT_H

#include <check.h>

#include "base/arena.h"
#include "base/vec.h"

// An arena that is emptied after each test.
Arena *unit_arena(void);

// Returns the program's exit status.
int unit_run(const char *name, const TTest *const *tests, size_t count);

// Defines a `main` that runs the given tests, each in a process of its own.
#define UNIT_MAIN(...)                                                                             \
    int main(void) {                                                                               \
        const TTest *const tests[] = {__VA_ARGS__};                                                \
        return unit_run(__FILE__, tests, COUNT_OF(tests));                                         \
    }

#endif
