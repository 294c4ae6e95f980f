#include "emit/fast/code.h"

#include <string.h>

enum {
    CASES_PER_LINE = 8
};

void code_label(Text *code, const char *label) {
    text_add_format(code, "%s:\n", label);
}

void code_line(Text *code, const char *format, ...) {
    va_list values;
    va_start(values, format);
    text_add(code, "    ");
    text_add_vformat(code, format, values);
    text_add_char(code, '\n');
    va_end(values);
}

const char *code_goto(Arena *arena, const char *label) {
    return string_format(arena, "goto %s;", label);
}

static size_t find_arm(const Arms *arms, const char *statement) {
    size_t index = 0;
    while (index < arms->count && strcmp(arms->items[index].statement, statement) != 0) {
        index++;
    }
    return index;
}

static Numbers *values_for(Arena *arena, Arms *arms, const char *statement) {
    size_t index = find_arm(arms, statement);
    if (index == arms->count) {
        VEC_PUSH(arena, arms, (Arm){.statement = statement});
    }
    return &arms->items[index].values;
}

void arms_add(Arena *arena, Arms *arms, uint32_t value, const char *statement) {
    numbers_push(arena, values_for(arena, arms, statement), value);
}

void arms_add_all(Arena *arena, Arms *arms, Bitset values, const char *statement) {
    Numbers *list = values_for(arena, arms, statement);
    VEC_RESERVE(arena, list, bitset_count(values));
    BITSET_EACH(value, values) {
        numbers_push(arena, list, value);
    }
}

void arms_remove(Arms *arms, const char *statement) {
    size_t index = find_arm(arms, statement);
    if (index < arms->count) {
        arms->count--;
        memmove(&arms->items[index], &arms->items[index + 1], (arms->count - index) * sizeof(Arm));
    }
}

const char *arms_take_largest(Arms *arms) {
    Arm largest = arms->items[0];
    for (size_t i = 1; i < arms->count; i++) {
        largest = arms->items[i].values.count > largest.values.count ? arms->items[i] : largest;
    }
    arms_remove(arms, largest.statement);
    return largest.statement;
}

static void write_cases(Text *code, Arm arm) {
    for (size_t i = 0; i < arm.values.count; i++) {
        const char *gap = i == 0 ? "    " : i % CASES_PER_LINE == 0 ? "\n    " : " ";
        text_add_format(code, "%scase %u:", gap, arm.values.items[i]);
    }
    text_add_format(code, " %s\n", arm.statement);
}

void code_switch(Text *code, const char *subject, Arms arms, const char *otherwise) {
    if (arms.count == 0) {
        code_line(code, "%s", otherwise);
        return;
    }
    code_line(code, "switch (%s) {", subject);
    for (size_t i = 0; i < arms.count; i++) {
        write_cases(code, arms.items[i]);
    }
    code_line(code, "default: %s", otherwise);
    code_line(code, "}");
}
