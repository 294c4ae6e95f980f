// Patterns are compiled from right to left: each function is given the node that comes after its
// part, and returns the node at which its part begins.
#include "lexer/pattern/nfa.h"

#include "base/utf8.h"

typedef struct Builder {
    Arena *arena;
    Nfa *nfa;
    uint32_t token;
} Builder;

static uint32_t compile(Builder *builder, const Expr *pattern, uint32_t next);

static uint32_t add_node(Builder *builder, NodeKind kind, uint32_t next, uint32_t other) {
    VEC_PUSH(builder->arena, &builder->nfa->nodes, (Node){kind, next, other, builder->token});
    return (uint32_t)builder->nfa->nodes.count - 1;
}

static uint32_t take(Builder *builder, uint32_t set, uint32_t next) {
    Charset members = sets_members(&builder->nfa->sets, set);
    if (members.count > 0 && (VEC_LAST(&members).last > 0x7F || charset_has(members, '\n'))) {
        builder->nfa->is_plain.items[builder->token] = false;
    }
    return add_node(builder, NODE_TAKE, next, set);
}

static uint32_t compile_literal(Builder *builder, const Expr *literal, uint32_t next) {
    for (size_t i = literal->codepoints.count; i-- > 0;) {
        uint32_t set = sets_of_character(&builder->nfa->sets, literal, i);
        next = take(builder, set, next);
    }
    return next;
}

static uint32_t compile_sequence(Builder *builder, Exprs items, uint32_t next) {
    for (size_t i = items.count; i-- > 0;) {
        next = compile(builder, items.items[i], next);
    }
    return next;
}

static uint32_t compile_choice(Builder *builder, Exprs alternatives, uint32_t next) {
    uint32_t start = compile(builder, alternatives.items[0], next);
    for (size_t i = 1; i < alternatives.count; i++) {
        start = add_node(builder, NODE_SPLIT, start, compile(builder, alternatives.items[i], next));
    }
    return start;
}

// A round that goes on to `again`. As in Perl, one that takes nothing is the last, which makes a
// difference only to the order of paths.
static uint32_t compile_round(Builder *builder, const Expr *repeat, uint32_t again, uint32_t next) {
    const Expr *body = repeat->children.items[0];
    if (!builder->nfa->is_ranked.items[builder->token] || again == next) {
        return compile(builder, body, again);
    }
    uint32_t end = add_node(builder, NODE_ROUND_END, again, next);
    return add_node(builder, NODE_ROUND, compile(builder, body, end), 0);
}

// `x*`, or `x+` if the repeat has a minimum.
static uint32_t compile_loop(Builder *builder, const Expr *repeat, uint32_t next) {
    uint32_t split = add_node(builder, NODE_SPLIT, next, next);
    uint32_t loop = repeat->is_lazy ? add_node(builder, NODE_YIELD, split, 0) : split;
    uint32_t round = compile_round(builder, repeat, loop, next);
    Node *node = &builder->nfa->nodes.items[split];
    *(repeat->is_lazy ? &node->other : &node->next) = round;
    return repeat->min > 0 ? round : loop;
}

// `(x (x ...)?)?`: unlike `x? x? ...`, it has one way to match each count.
static uint32_t compile_optional_copies(Builder *builder, const Expr *repeat, uint32_t next) {
    if (repeat->is_lazy) {
        uint32_t part = compile(builder, repeat->children.items[0], next);
        return add_node(builder, NODE_YIELD, add_node(builder, NODE_SPLIT, next, part), 0);
    }
    uint32_t start = next;
    for (uint32_t i = repeat->min; i < repeat->max; i++) {
        start = add_node(builder, NODE_SPLIT, compile_round(builder, repeat, start, next), next);
    }
    return start;
}

static uint32_t compile_repeat(Builder *builder, const Expr *repeat, uint32_t next) {
    bool is_loop = repeat->max == REPEAT_UNBOUNDED;
    uint32_t start = is_loop ? compile_loop(builder, repeat, next)
                             : compile_optional_copies(builder, repeat, next);
    for (uint32_t i = is_loop ? 1 : 0; i < repeat->min; i++) {
        start = compile(builder, repeat->children.items[0], start);
    }
    return start;
}

static uint32_t compile_not_ahead(Builder *builder, const Expr *operand, uint32_t next) {
    // What the operand takes is no part of the token's text.
    uint32_t was_plain = builder->nfa->is_plain.items[builder->token];
    uint32_t forbidden = compile(builder, operand, add_node(builder, NODE_END, 0, 0));
    builder->nfa->is_plain.items[builder->token] = was_plain;
    return add_node(builder, NODE_NOT_AHEAD, next, forbidden);
}

// `!x` is `(?!x) .`.
static uint32_t compile_not(Builder *builder, const Expr *operand, uint32_t next) {
    uint32_t any = sets_of_range(&builder->nfa->sets, 0, UTF8_MAX_CODEPOINT);
    return compile_not_ahead(builder, operand, take(builder, any, next));
}

static uint32_t compile(Builder *builder, const Expr *pattern, uint32_t next) {
    if (pattern->kind == EXPR_NAME) {
        return compile(builder, pattern->target->body, next);
    }
    uint32_t set = sets_of_pattern(&builder->nfa->sets, pattern);
    if (set != SET_NONE) {
        return take(builder, set, next);
    }
    switch (pattern->kind) {
    case EXPR_LITERAL:
        return compile_literal(builder, pattern, next);
    case EXPR_CHOICE:
        return compile_choice(builder, pattern->children, next);
    case EXPR_REPEAT:
        return compile_repeat(builder, pattern, next);
    case EXPR_NOT:
        return compile_not(builder, pattern->children.items[0], next);
    case EXPR_NOT_AHEAD:
        return compile_not_ahead(builder, pattern->children.items[0], next);
    default:
        return compile_sequence(builder, pattern->children, next);
    }
}

// Paths yield from the start, as in Perl. But alternatives with non-greedy loops are several forms
// of one token, such as short and long strings: as in ANTLR, a path then yields only from its loop
// on, so that `""` does not end a form that opens with `"""`.
static uint32_t compile_token(Builder *builder, const Expr *body, Shape shape) {
    uint32_t start = compile(builder, body, add_node(builder, NODE_END, 0, 0));
    bool yields_at_once = shape.has_lazy_loop && !shape.has_lazy_alternative;
    return yields_at_once ? add_node(builder, NODE_YIELD, start, 0) : start;
}

Nfa nfa_build(Arena *arena, Declarations tokens, const Shape *shapes) {
    Nfa nfa = {.sets = sets_new(arena),
               .start = numbers_zeroed(arena, tokens.count),
               .is_plain = numbers_zeroed(arena, tokens.count),
               .is_ranked = numbers_zeroed(arena, tokens.count)};
    for (uint32_t kind = 1; kind < tokens.count; kind++) {
        const Declaration *token = tokens.items[kind];
        Builder builder = {arena, &nfa, kind};
        nfa.is_plain.items[kind] = true;
        nfa.is_ranked.items[kind] = shapes[token->index].has_lazy_loop;
        nfa.start.items[kind] = compile_token(&builder, token->body, shapes[token->index]);
    }
    return nfa;
}
