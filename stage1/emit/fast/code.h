// Lines of generated code. They use only labels, tests and the macros of runtime/c/fast/.
#ifndef PARSUNA_EMIT_FAST_CODE_H
#define PARSUNA_EMIT_FAST_CODE_H

#include "base/bitset.h"
#include "base/text.h"
#include "base/vec.h"

#define CODE_UNUSUAL "goto unusual;"

// A statement, and the values of a subject for which it runs.
typedef struct Arm {
    Numbers values;
    const char *statement;
} Arm;

typedef VEC(Arm) Arms;

void code_label(Text *code, const char *label);
void code_line(Text *code, const char *format, ...) PRINTF_LIKE(2, 3);
const char *code_goto(Arena *arena, const char *label);

// Adds the value to the arm with that statement, which may be a new one.
void arms_add(Arena *arena, Arms *arms, uint32_t value, const char *statement);
void arms_add_all(Arena *arena, Arms *arms, Bitset values, const char *statement);

// Removes the arm with that statement, if there is one.
void arms_remove(Arms *arms, const char *statement);

// Removes the arm with most values, and returns its statement.
const char *arms_take_largest(Arms *arms);

void code_switch(Text *code, const char *subject, Arms arms, const char *otherwise);

#endif
