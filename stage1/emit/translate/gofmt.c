#include "emit/translate/gofmt.h"

#include <string.h>

#include "emit/names.h"

typedef enum Precedence {
    PRECEDENCE_STATEMENT,
    PRECEDENCE_OR,
    PRECEDENCE_AND,
    PRECEDENCE_COMPARISON,
    PRECEDENCE_SUM,
    PRECEDENCE_PRODUCT,
    PRECEDENCE_OPERAND,
} Precedence;

// With a blank on each side of each.
static const char *const operators[] = {
    [PRECEDENCE_STATEMENT] = " = := += -= *= ",
    [PRECEDENCE_OR] = " || ",
    [PRECEDENCE_AND] = " && ",
    [PRECEDENCE_COMPARISON] = " == != < <= > >= ",
    [PRECEDENCE_SUM] = " + - | ",
    [PRECEDENCE_PRODUCT] = " * / % & << >> ",
};

// The last of the loosest operators that are in no brackets.
typedef struct Split {
    Precedence precedence;
    Stretch op; // With its blanks.
    bool has_sums, has_products;
} Split;

static Precedence precedence_of(Stretch op) {
    size_t length = stretch_length(op);
    for (Precedence precedence = 0; precedence < PRECEDENCE_OPERAND; precedence++) {
        for (const char *at = operators[precedence]; *at; at++) {
            if (strncmp(at, op.start, length) == 0) {
                return precedence;
            }
        }
    }
    return PRECEDENCE_OPERAND;
}

static Split find_split(Stretch stretch) {
    Split split = {.precedence = PRECEDENCE_OPERAND};
    for (const char *at = stretch.start; at < stretch.end; at = stretch_skip(at, stretch.end)) {
        const char *blank =
            strchr(" ;", *at) ? memchr(at + 1, ' ', (size_t)(stretch.end - at - 1)) : NULL;
        if (!blank) {
            continue;
        }
        Stretch op = {at, blank + 1};
        Precedence precedence = *at == ';' ? PRECEDENCE_STATEMENT : precedence_of(op);
        split.has_sums |= precedence == PRECEDENCE_SUM;
        split.has_products |= precedence == PRECEDENCE_PRODUCT;
        if (precedence <= split.precedence && precedence != PRECEDENCE_OPERAND) {
            split.precedence = precedence;
            split.op = op;
        }
    }
    return split;
}

static void add_expression(Text *out, Stretch stretch, int depth);

static void add_list(Text *out, Stretch list, int depth_if_one, int depth_if_more) {
    const char *start = list.start;
    for (const char *at = start; at < list.end; at = stretch_skip(at, list.end)) {
        if (*at == ',') {
            add_expression(out, (Stretch){start, at}, depth_if_more);
            text_add_char(out, ',');
            start = at + 1;
        }
    }
    add_expression(out, (Stretch){start, list.end},
                   start > list.start ? depth_if_more : depth_if_one);
}

static void add_brackets(Text *out, Stretch brackets, bool is_call, int depth) {
    Stretch inner = {brackets.start + 1, brackets.end - 1};
    text_add_char(out, *brackets.start);
    if (*brackets.start == '{') {
        add_list(out, inner, 1, 1);
    } else if (*brackets.start == '[') {
        add_expression(out, inner, depth + 1);
    } else if (is_call) {
        add_list(out, inner, depth, depth + 1);
    } else {
        add_expression(out, inner, depth > 1 ? depth - 1 : 1);
    }
    text_add_char(out, *inner.end);
}

static void add_operand(Text *out, Stretch operand, int depth) {
    for (const char *at = operand.start; at < operand.end;) {
        Stretch next = {at, stretch_skip(at, operand.end)};
        if (*at == '"' || next.end == at + 1) {
            text_add_bytes(out, at, stretch_length(next));
        } else {
            add_brackets(out, next, at > operand.start && name_is_word_char(at[-1]), depth);
        }
        at = next.end;
    }
}

static void add_expression(Text *out, Stretch stretch, int depth) {
    Split split = find_split(stretch);
    if (split.precedence == PRECEDENCE_OPERAND) {
        add_operand(out, stretch, depth);
        return;
    }
    Stretch left = {stretch.start, split.op.start};
    int deeper = depth + (split.precedence != PRECEDENCE_STATEMENT);
    bool is_mixed = split.has_sums && split.has_products;
    bool is_tight = split.precedence >= PRECEDENCE_SUM &&
                    (depth > 1 || (is_mixed && split.precedence == PRECEDENCE_PRODUCT));
    add_expression(out, left, find_split(left).precedence == split.precedence ? depth : deeper);
    text_add_bytes(out, split.op.start + is_tight, stretch_length(split.op) - 2 * (size_t)is_tight);
    add_expression(out, (Stretch){split.op.end, stretch.end}, deeper);
}

void gofmt_add_spaced(Text *out, Stretch line) {
    add_expression(out, line, 1);
}
