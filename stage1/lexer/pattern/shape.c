#include "lexer/pattern/shape.h"

#include "base/bitset.h"
#include "base/spelling.h"
#include "lexer/unicode/unicode.h"

typedef struct Measurer {
    Arena *arena;
    Diagnostics *diagnostics;
    Shape *shapes;            // By declaration index. The size is 0 until it is measured.
    const Declaration *token; // The innermost one being measured.
    size_t declaration_count;
    bool is_over_limit;
} Measurer;

static Shape measure(Measurer *measurer, const Expr *pattern);

static void check_property(Measurer *measurer, const Expr *pattern) {
    if (unicode_property(pattern->text)) {
        return;
    }
    Diagnostic *error = diagnostics_error(measurer->diagnostics, pattern->span,
                                          "unknown Unicode property `%s`", pattern->text);
    Strings names = unicode_property_names(measurer->arena);
    const char *nearest = spelling_closest(pattern->text, names.items, names.count);
    if (nearest) {
        diagnostic_help(error, "did you mean `\\p{%s}`?", nearest);
    } else {
        diagnostic_help(error, "name a general category such as `Lu`, a script such as `Greek`, "
                               "a block such as `InArrows`, or a property such as `XID_Start`");
    }
}

// Only the first is reported: the others may well be its users.
static void refuse_size(Measurer *measurer, const Expr *pattern) {
    if (measurer->is_over_limit) {
        return;
    }
    Diagnostic *error = diagnostics_error(measurer->diagnostics, pattern->span,
                                          "token `%s` is too large", measurer->token->name);
    diagnostic_note(error,
                    "with names and counted repeats written out, this has more than %d "
                    "characters and operators",
                    SHAPE_MAX_SIZE);
    diagnostic_help(error, "repeat with `*` or `+`, and check the length after parsing");
    measurer->is_over_limit = true;
}

static Shape measure_token(Measurer *measurer, const Declaration *token) {
    Shape *shape = &measurer->shapes[token->index];
    if (shape->size == 0) {
        const Declaration *user = measurer->token;
        measurer->token = token;
        *shape = measure(measurer, token->body);
        measurer->token = user;
    }
    return *shape;
}

static void include(Shape *whole, Shape part) {
    whole->size += part.size;
    whole->has_range |= part.has_range;
    whole->has_lazy_loop |= part.has_lazy_loop;
    whole->has_lazy_alternative |= part.has_lazy_alternative;
}

static Shape measure_sequence(Measurer *measurer, Exprs items) {
    Shape whole = {.can_be_empty = true};
    for (size_t i = 0; i < items.count; i++) {
        Shape item = measure(measurer, items.items[i]);
        include(&whole, item);
        whole.can_be_empty &= item.can_be_empty;
        if (items.items[i]->kind != EXPR_NOT_AHEAD) {
            whole.ends_with_literal = item.ends_with_literal;
        }
    }
    return whole;
}

static Shape measure_choice(Measurer *measurer, Exprs alternatives) {
    Shape whole = {.ends_with_literal = true};
    for (size_t i = 0; i < alternatives.count; i++) {
        Shape alternative = measure(measurer, alternatives.items[i]);
        include(&whole, alternative);
        whole.can_be_empty |= alternative.can_be_empty;
        whole.ends_with_literal &= alternative.ends_with_literal;
    }
    whole.has_lazy_alternative = whole.has_lazy_loop;
    return whole;
}

static Shape measure_repeat(Measurer *measurer, const Expr *repeat) {
    Shape shape = measure(measurer, repeat->children.items[0]);
    uint32_t copies = repeat->max == REPEAT_UNBOUNDED ? repeat->min : repeat->max;
    shape.size *= MAX_OF(copies, 1);
    shape.can_be_empty |= repeat->min == 0;
    shape.has_lazy_loop |= repeat->is_lazy;
    shape.has_lazy_alternative |= repeat->is_lazy && repeat->follows_antlr;
    shape.ends_with_literal &= repeat->min > 0 && shape.has_range;
    return shape;
}

static Shape measure_negation(Measurer *measurer, const Expr *negation) {
    Shape operand = measure(measurer, negation->children.items[0]);
    bool is_lookahead = negation->kind == EXPR_NOT_AHEAD;
    return (Shape){.size = operand.size, .can_be_empty = is_lookahead, .has_range = !is_lookahead};
}

static bool reaches_lazy_loop(const Expr *pattern, Bitset seen) {
    const Declaration *named = pattern->inner ? pattern->inner : pattern->target;
    bool reaches = pattern->is_lazy;
    if (named && bitset_insert(seen, named->index)) {
        reaches = reaches_lazy_loop(named->body, seen);
    }
    for (size_t i = 0; i < pattern->children.count && !reaches; i++) {
        reaches = reaches_lazy_loop(pattern->children.items[i], seen);
    }
    return reaches;
}

// It is not written out, and has at least an opener.
static Shape measure_inner_use(const Measurer *measurer, const Expr *use) {
    Bitset seen = bitset_new(measurer->arena, measurer->declaration_count);
    return (Shape){.has_range = true,
                   .ends_with_literal = true,
                   .has_lazy_loop = reaches_lazy_loop(use, seen)};
}

// The shape, less the node's own share of the size.
static Shape measure_parts(Measurer *measurer, const Expr *pattern) {
    switch (pattern->kind) {
    case EXPR_SEQUENCE:
    case EXPR_CAPTURE:
        return measure_sequence(measurer, pattern->children);
    case EXPR_CHOICE:
        return measure_choice(measurer, pattern->children);
    case EXPR_REPEAT:
        return measure_repeat(measurer, pattern);
    case EXPR_NAME:
        return measure_token(measurer, pattern->target);
    case EXPR_INNER_USE:
        return measure_inner_use(measurer, pattern);
    case EXPR_NOT:
    case EXPR_NOT_AHEAD:
        return measure_negation(measurer, pattern);
    case EXPR_LITERAL: {
        size_t length = pattern->codepoints.count;
        return (Shape){.size = length > 0 ? length - 1 : 0,
                       .can_be_empty = length == 0,
                       .ends_with_literal = length > 0};
    }
    case EXPR_PROPERTY:
        check_property(measurer, pattern);
        return (Shape){.has_range = true};
    default:
        return (Shape){.has_range = true};
    }
}

static Shape measure(Measurer *measurer, const Expr *pattern) {
    Shape shape = measure_parts(measurer, pattern);
    if (++shape.size > SHAPE_MAX_SIZE) {
        refuse_size(measurer, pattern);
        shape.size = 1;
    }
    return shape;
}

static void check_total_size(const Measurer *measurer, Declarations tokens) {
    uint64_t total = 0;
    const Declaration *largest = NULL;
    for (size_t kind = TOKEN_EOF + 1; kind < tokens.count; kind++) {
        uint64_t size = measurer->shapes[tokens.items[kind]->index].size;
        total += size;
        if (!largest || size > measurer->shapes[largest->index].size) {
            largest = tokens.items[kind];
        }
    }
    if (largest && total > SHAPE_MAX_SIZE) {
        Diagnostic *error = diagnostics_error(
            measurer->diagnostics, largest->name_span,
            "the tokens are too large together; `%s` is the largest", largest->name);
        diagnostic_note(error,
                        "with names and counted repeats written out, they have more than %d "
                        "characters and operators",
                        SHAPE_MAX_SIZE);
    }
}

const Shape *shapes_measure(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics) {
    size_t earlier_errors = diagnostics->error_count;
    Measurer measurer = {.arena = arena,
                         .diagnostics = diagnostics,
                         .declaration_count = grammar->declarations.count,
                         .shapes = ARENA_ARRAY(arena, Shape, grammar->declarations.count)};
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        if (grammar->declarations.items[i]->is_token) {
            measure_token(&measurer, grammar->declarations.items[i]);
        }
    }
    if (!measurer.is_over_limit) {
        check_total_size(&measurer, grammar->tokens);
    }
    return diagnostics->error_count == earlier_errors ? measurer.shapes : NULL;
}
