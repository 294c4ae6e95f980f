// `?`, `*`, `+` and counts in braces.
#include <stdlib.h>

#include "read/bounds.h"
#include "read/notation/reader.h"

// Returns `absent` if the bounds have no number with that label.
static uint32_t read_bound(const NotationReader *reader, const Node *bounds, int label,
                           uint32_t absent) {
    for (size_t i = 0; i < bounds->children.count; i++) {
        const Node *number = bounds->children.items[i];
        if (number->label != label) {
            continue;
        }
        unsigned long value = strtoul(number->text, NULL, 10);
        if (value <= READ_MAX_COUNT) {
            return (uint32_t)value;
        }
        diagnostics_error(reader->diagnostics, number->span, "a count may be at most %d",
                          READ_MAX_COUNT);
    }
    return absent;
}

// bounds = low:NUMBER _upper? | _upper
static void read_bounds(const NotationReader *reader, const Node *bounds, Expr *repeat) {
    bool is_exact = bounds->children.count == 1 && notation_token(bounds, NOTATION_TK_NUMBER);
    repeat->min = read_bound(reader, bounds, NOTATION_LK_LOW, 0);
    repeat->max =
        is_exact ? repeat->min : read_bound(reader, bounds, NOTATION_LK_HIGH, REPEAT_UNBOUNDED);
    uint32_t excluded = notation_token(bounds, NOTATION_TK_DOTS) && repeat->max != REPEAT_UNBOUNDED;
    if (repeat->max < repeat->min + excluded) {
        Diagnostic *error =
            diagnostics_error(reader->diagnostics, bounds->span, "this range of counts is empty");
        diagnostic_note(error, "`{2..4}` is 2 or 3 times, and `{2..=4}` is 2 to 4 times");
    } else {
        repeat->max -= excluded;
    }
}

// count = LBRACE (NAME (COLON bounds)? | bounds) RBRACE
static void read_count(const NotationReader *reader, const Node *count, Expr *repeat) {
    const Node *name = notation_token(count, NOTATION_TK_NAME);
    const Node *last = count->children.items[count->children.count - 2];
    if (name) {
        repeat->count_name = name->text;
        repeat->name_span = name->span;
        repeat->uses_count = last == name;
    }
    if (repeat->uses_count) {
        repeat->min = 1;
    } else {
        read_bounds(reader, last, repeat);
    }
}

void notation_read_quantifier(const NotationReader *reader, const Node *quantifier, Expr *repeat) {
    int token = quantifier->token;
    repeat->min = token == NOTATION_TK_PLUS || token == NOTATION_TK_LAZY_PLUS;
    repeat->max = token == NOTATION_TK_QUESTION ? 1 : REPEAT_UNBOUNDED;
    repeat->is_lazy = token == NOTATION_TK_LAZY_STAR || token == NOTATION_TK_LAZY_PLUS;
    if (quantifier->rule == NOTATION_RK_COUNT) {
        read_count(reader, quantifier, repeat);
    }
}
