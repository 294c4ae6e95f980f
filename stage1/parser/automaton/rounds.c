// Loops whose body can be empty. A round that takes no token does not count, so such a loop is
// rewritten to repeat only the other derivations of its body, in their order. Then no way that
// takes no token comes back to its start, which the analysis and the engines rely on.
#include "parser/automaton/builder.h"

enum {
    MAX_NESTING = 4000
};

// The derivations of an expression, as expressions. Each is NULL if it has none.
struct Split {
    Expr *before; // Those that take a token, and come before the first that takes none.
    Expr *empty;
    Expr *after;        // The others that take a token.
    Expr *taking;       // `before`, then `after`.
    bool is_sure_empty; // `empty` always matches, so a later empty derivation cannot win.
};

static Split split(Builder *builder, Expr *expr, uint32_t nesting);

// New expressions have the span of the one that they are a part of.
static Expr *new_part(Builder *builder, ExprKind kind, const Expr *whole) {
    Expr *part = expr_new(builder->arena, kind, whole->span);
    part->follows_antlr = whole->follows_antlr;
    return part;
}

static void add_alternatives(Builder *builder, Expr *choice, Expr *more) {
    Exprs alternatives = expr_alternatives(&more);
    for (size_t i = 0; i < alternatives.count; i++) {
        VEC_PUSH(builder->arena, &choice->children, alternatives.items[i]);
    }
    builder->work += alternatives.count;
}

static Expr *either(Builder *builder, const Expr *whole, Expr *first, Expr *second) {
    if (!first || !second) {
        return first ? first : second;
    }
    Expr *choice = new_part(builder, EXPR_CHOICE, whole);
    add_alternatives(builder, choice, first);
    add_alternatives(builder, choice, second);
    return choice;
}

static Expr *both(Builder *builder, const Expr *whole, Expr *first, Expr *second) {
    if (!first || !second) {
        return NULL;
    }
    Expr *pair = new_part(builder, whole->kind == EXPR_CUT ? EXPR_CUT : EXPR_SEQUENCE, whole);
    VEC_PUSH(builder->arena, &pair->children, first);
    VEC_PUSH(builder->arena, &pair->children, second);
    return pair;
}

static Expr *recounted(Builder *builder, const Expr *repeat, Expr *body, uint32_t min,
                       uint32_t max) {
    Expr *copy = new_part(builder, EXPR_REPEAT, repeat);
    VEC_PUSH(builder->arena, &copy->children, body);
    copy->min = min;
    copy->max = max;
    copy->is_lazy = repeat->is_lazy && min != max;
    return copy;
}

static Split only_empty(Builder *builder, const Expr *whole) {
    return (Split){.empty = new_part(builder, EXPR_SEQUENCE, whole), .is_sure_empty = true};
}

static Split in_turn(Builder *builder, const Expr *whole, Split first, Split second) {
    Split result = first.empty ? first : second;
    result.taking = either(builder, whole, first.taking, second.taking);
    if (!first.empty) {
        result.before = either(builder, whole, first.before, second.before);
        return result;
    }
    result.after = either(builder, whole, first.after, second.taking);
    if (!first.is_sure_empty) {
        result.empty = either(builder, whole, first.empty, second.empty);
        result.is_sure_empty = second.is_sure_empty;
    }
    return result;
}

// `rest` is what `tail` was split from.
static Split joined(Builder *builder, const Expr *whole, Split head, Split tail, Expr *rest) {
    Expr *early = both(builder, whole, head.before, rest);
    Expr *late = both(builder, whole, head.after, rest);
    Expr *middle = both(builder, whole, head.empty, tail.taking);
    return (Split){
        .before = either(builder, whole, early, both(builder, whole, head.empty, tail.before)),
        .empty = both(builder, whole, head.empty, tail.empty),
        .after = either(builder, whole, both(builder, whole, head.empty, tail.after), late),
        .taking = either(builder, whole, early, either(builder, whole, middle, late)),
        .is_sure_empty = head.is_sure_empty && tail.is_sure_empty};
}

// Each part that may come first brings a copy of those behind it.
static bool has_room_for_copies(Builder *builder, size_t count) {
    builder->work += count;
    return builder_has_room(builder);
}

static Expr *named_as(Builder *builder, const Expr *alternative, Expr *part) {
    if (!part) {
        return NULL;
    }
    Expr *named = expr_wrap(builder->arena, EXPR_SEQUENCE, alternative->span, part);
    expr_pass_marks(alternative, named);
    return named;
}

static Split split_alternative(Builder *builder, Expr *alternative, uint32_t nesting) {
    Split parts = split(builder, alternative, nesting);
    if (!alternative->node) {
        return parts;
    }
    return (Split){named_as(builder, alternative, parts.before),
                   named_as(builder, alternative, parts.empty),
                   named_as(builder, alternative, parts.after),
                   named_as(builder, alternative, parts.taking), parts.is_sure_empty};
}

static Split split_alternatives(Builder *builder, Expr *expr, uint32_t nesting) {
    Exprs alternatives = expr_alternatives(&expr);
    Split result = {0};
    for (size_t i = 0; i < alternatives.count && builder_has_room(builder); i++) {
        Split next = split_alternative(builder, alternatives.items[i], nesting);
        result = in_turn(builder, expr, result, next);
    }
    return result;
}

// A cut is a sequence of two.
static Split split_sequence(Builder *builder, const Expr *sequence, uint32_t nesting) {
    Exprs items = sequence->children;
    if (items.count == 0) {
        return only_empty(builder, sequence);
    }
    Expr *rest = VEC_LAST(&items);
    Split result = split(builder, rest, nesting);
    for (size_t i = items.count - 1; i-- > 0 && has_room_for_copies(builder, items.count - i);) {
        result = joined(builder, sequence, split(builder, items.items[i], nesting), result, rest);
        rest = both(builder, sequence, items.items[i], rest);
    }
    return result;
}

static Split optional(Builder *builder, const Expr *repeat, Split going_in) {
    Split past = only_empty(builder, repeat);
    return repeat->is_lazy ? in_turn(builder, repeat, past, going_in)
                           : in_turn(builder, repeat, going_in, past);
}

// From the back: the rounds that take a token each, then the copies that may be empty.
static Split split_repeat(Builder *builder, const Expr *repeat, uint32_t nesting) {
    Expr *body = repeat->children.items[0];
    Split one = split(builder, body, nesting);
    bool has_rounds = repeat->max == REPEAT_UNBOUNDED || !one.empty;
    Split result = only_empty(builder, repeat);
    if (has_rounds && one.taking && repeat->max > 0) {
        Expr *rounds = recounted(builder, repeat, one.taking, 1, repeat->max);
        result = optional(builder, repeat, (Split){.before = rounds, .taking = rounds});
    }
    uint32_t copies = has_rounds ? repeat->min : repeat->max;
    for (uint32_t made = 0; made < copies && has_room_for_copies(builder, made); made++) {
        uint32_t passed = copies - made;
        Expr *rest =
            recounted(builder, repeat, body, repeat->min > passed ? repeat->min - passed : 0,
                      has_rounds ? REPEAT_UNBOUNDED : made);
        result = joined(builder, repeat, one, result, rest);
        result = passed > repeat->min ? optional(builder, repeat, result) : result;
    }
    return result;
}

// A rule that is the given one but for its body. Order settles the choices that splitting made.
static Expr *name_variant(Builder *builder, const Declaration *rule, Expr *body) {
    if (!body) {
        return NULL;
    }
    Declaration *variant = arena_copy(builder->arena, rule, 1, sizeof *rule);
    variant->body = body;
    variant->is_ordered = true;
    variant->is_nullable = builder_can_be_empty(body);
    Expr *name = expr_new(builder->arena, EXPR_NAME, rule->name_span);
    name->target = variant;
    return name;
}

static Split split_rule(Builder *builder, const Declaration *rule, uint32_t nesting) {
    Split body = split_alternatives(builder, rule->body, nesting);
    if (builder_can_inline(rule)) {
        return body;
    }
    Expr *taking = name_variant(builder, rule, body.taking);
    return (Split){.before = body.after ? name_variant(builder, rule, body.before) : taking,
                   .empty = name_variant(builder, rule, body.empty),
                   .after = body.before ? name_variant(builder, rule, body.after) : taking,
                   .taking = taking,
                   .is_sure_empty = body.is_sure_empty};
}

// The same use, with its place and its label, of a variant of its rule.
static Expr *retargeted(Builder *builder, const Expr *name, const Expr *variant) {
    if (!variant) {
        return NULL;
    }
    Expr *copy = arena_copy(builder->arena, name, 1, sizeof *name);
    copy->target = variant->target;
    return copy;
}

static void report_empty_operand(Builder *builder, const Expr *name) {
    if (!builder->has_failed) {
        Diagnostic *error = diagnostics_error(
            builder->diagnostics, name->name_span,
            "a round of a loop can be just this `%s`, which is `@left` and can be empty",
            name->text);
        diagnostic_help(error, "make each operand of `%s` take a token", name->text);
    }
    builder->has_failed = true;
}

static Split split_name(Builder *builder, const Expr *name, uint32_t nesting) {
    const Declaration *rule = name->target;
    if (builder_count_operators(rule) > 0) {
        report_empty_operand(builder, name);
        return (Split){0};
    }
    if (!builder->splits[rule->index]) {
        Split made = split_rule(builder, rule, nesting);
        builder->splits[rule->index] = arena_copy(builder->arena, &made, 1, sizeof made);
    }
    Split known = *builder->splits[rule->index];
    if (builder_can_inline(rule)) {
        return known;
    }
    return (Split){retargeted(builder, name, known.before), retargeted(builder, name, known.empty),
                   retargeted(builder, name, known.after), retargeted(builder, name, known.taking),
                   known.is_sure_empty};
}

// All that it goes into can come first, so with no left recursion this ends.
static Split split(Builder *builder, Expr *expr, uint32_t nesting) {
    if (nesting > MAX_NESTING) {
        builder->work = SIZE_MAX / 2;
    }
    if (!builder_has_room(builder) || !builder_can_be_empty(expr)) {
        return (Split){.before = expr, .taking = expr};
    }
    switch (expr->kind) {
    case EXPR_NAME:
        return split_name(builder, expr, nesting + 1);
    case EXPR_CHOICE:
        return split_alternatives(builder, expr, nesting + 1);
    case EXPR_REPEAT:
        return split_repeat(builder, expr, nesting + 1);
    case EXPR_SEQUENCE:
    case EXPR_CUT:
        return split_sequence(builder, expr, nesting + 1);
    default:
        return (Split){.empty = expr};
    }
}

const Expr *builder_without_empty_rounds(Builder *builder, const Expr *loop) {
    Expr *body = loop->children.items[0];
    Expr *required = recounted(builder, loop, body, loop->min, loop->min);
    Expr *taking = split(builder, body, 0).taking;
    if (!taking) {
        return required;
    }
    return both(builder, loop, required, recounted(builder, loop, taking, 0, REPEAT_UNBOUNDED));
}
