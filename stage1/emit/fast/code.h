// Lines of generated code. They use only labels, tests and the macros of runtime/c/fast/.
#ifndef PARSUNA_EMIT_FAST_CODE_H
#define PARSUNA_EMIT_FAST_CODE_H

#include "base/bitset.h"
#include "base/text.h"
#include "base/vec.h"

#define CODE_UNUSUAL "goto unusual;"

// A statement, and the values of a subject for which it runs.
typedef struct Branch {
    Numbers values;
    const char *statement;
} Branch;

typedef VEC(Branch) Branches;

void code_label(Text *code, const char *label);
void code_line(Text *code, const char *format, ...) PRINTF_LIKE(2, 3);
const char *code_goto(Arena *arena, const char *label);

// A character constant where that needs no escape, and else the number.
const char *code_byte(Arena *arena, uint32_t byte);

// Adds the value to the branch with that statement, which may be a new one.
void branches_add(Arena *arena, Branches *branches, uint32_t value, const char *statement);
void branches_add_all(Arena *arena, Branches *branches, Bitset values, const char *statement);

// Removes the branch with that statement, if there is one.
void branches_remove(Branches *branches, const char *statement);

// Removes the branch with most values, and returns its statement.
const char *branches_take_largest(Branches *branches);

void code_switch(Text *code, const char *subject, Branches branches, const char *otherwise);

#endif
