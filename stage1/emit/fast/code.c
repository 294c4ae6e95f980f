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

const char *code_byte(Arena *arena, uint32_t byte) {
    bool is_plain = byte >= ' ' && byte <= '~' && byte != '\'' && byte != '\\';
    return is_plain ? string_format(arena, "'%c'", (char)byte) : string_format(arena, "%u", byte);
}

static size_t find_branch(const Branches *branches, const char *statement) {
    size_t index = 0;
    while (index < branches->count && strcmp(branches->items[index].statement, statement) != 0) {
        index++;
    }
    return index;
}

static Numbers *values_for(Arena *arena, Branches *branches, const char *statement) {
    size_t index = find_branch(branches, statement);
    if (index == branches->count) {
        VEC_PUSH(arena, branches, (Branch){.statement = statement});
    }
    return &branches->items[index].values;
}

void branches_add(Arena *arena, Branches *branches, uint32_t value, const char *statement) {
    numbers_push(arena, values_for(arena, branches, statement), value);
}

void branches_add_all(Arena *arena, Branches *branches, Bitset values, const char *statement) {
    Numbers *list = values_for(arena, branches, statement);
    VEC_RESERVE(arena, list, bitset_count(values));
    BITSET_EACH(value, values) {
        numbers_push(arena, list, value);
    }
}

void branches_remove(Branches *branches, const char *statement) {
    size_t index = find_branch(branches, statement);
    if (index < branches->count) {
        branches->count--;
        memmove(&branches->items[index], &branches->items[index + 1],
                (branches->count - index) * sizeof(Branch));
    }
}

const char *branches_take_largest(Branches *branches) {
    Branch largest = branches->items[0];
    for (size_t i = 1; i < branches->count; i++) {
        largest =
            branches->items[i].values.count > largest.values.count ? branches->items[i] : largest;
    }
    branches_remove(branches, largest.statement);
    return largest.statement;
}

static void write_cases(Text *code, Branch branch) {
    for (size_t i = 0; i < branch.values.count; i++) {
        const char *gap = i == 0 ? "    " : i % CASES_PER_LINE == 0 ? "\n    " : " ";
        text_add_format(code, "%scase %u:", gap, branch.values.items[i]);
    }
    text_add_format(code, " %s\n", branch.statement);
}

void code_switch(Text *code, const char *subject, Branches branches, const char *otherwise) {
    if (branches.count == 0) {
        code_line(code, "%s", otherwise);
        return;
    }
    code_line(code, "switch (%s) {", subject);
    for (size_t i = 0; i < branches.count; i++) {
        write_cases(code, branches.items[i]);
    }
    code_line(code, "default: %s", otherwise);
    code_line(code, "}");
}
