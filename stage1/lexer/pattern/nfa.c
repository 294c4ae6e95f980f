// Patterns are compiled from right to left: each function is given the node that comes after its
// part, and returns the node at which its part begins.
#include "lexer/pattern/nfa.h"

#include <string.h>

#include "base/utf8.h"
#include "lexer/pattern/handover.h"

// An opener looks into so many inner uses at its very start.
enum {
    MAX_OPENER_DEPTH = 4
};

// A recursive token, as its inner uses call it.
typedef struct Routine {
    const Declaration *token;
    uint32_t entry, opener;
} Routine;

typedef struct Builder {
    Arena *arena;
    Nfa *nfa;
    uint32_t token;
    const Declaration *declaration;
    VEC(Routine) routines;
} Builder;

static uint32_t compile(Builder *builder, const Expr *pattern, uint32_t next);

static uint32_t add_node(Builder *builder, NodeKind kind, uint32_t next, uint32_t other) {
    VEC_PUSH(builder->arena, &builder->nfa->nodes,
             (Node){.kind = kind, .next = next, .other = other, .token = builder->token});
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
    node->next = repeat->is_lazy ? next : round; // A split prefers its `next`.
    node->other = repeat->is_lazy ? round : next;
    node->is_loop = true;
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

// Where an opener is being compiled, and the node at which it is whole.
typedef struct Opening {
    uint32_t end;
    bool has_begun; // Some item comes before.
    uint32_t depth; // Of the inner uses that it is in.
} Opening;

// What tells that a token begins here: its pattern, up to the first round of a repeat, or an inner
// use. So it has no loop.
static uint32_t compile_opener(Builder *builder, const Expr *pattern, Opening opening,
                               uint32_t next) {
    Exprs parts = pattern->children;
    uint32_t start = next;
    if (pattern->kind == EXPR_NAME || (pattern->kind == EXPR_INNER_USE && !opening.has_begun)) {
        const Declaration *named = pattern->inner ? pattern->inner : pattern->target;
        opening.has_begun |= pattern->inner && ++opening.depth > MAX_OPENER_DEPTH;
        return compile_opener(builder, named->body, opening, next);
    }
    switch (pattern->kind) {
    case EXPR_INNER_USE:
    case EXPR_BACKREFERENCE:
        return opening.end;
    case EXPR_REPEAT:
        start = compile_opener(builder, parts.items[0], opening, opening.end);
        return pattern->min > 0 ? start : add_node(builder, NODE_SPLIT, start, next);
    case EXPR_CHOICE:
        start = compile_opener(builder, parts.items[0], opening, next);
        for (size_t i = 1; i < parts.count; i++) {
            uint32_t other = compile_opener(builder, parts.items[i], opening, next);
            start = add_node(builder, NODE_SPLIT, other, start);
        }
        return start;
    case EXPR_SEQUENCE:
    case EXPR_CAPTURE:
        for (size_t i = parts.count; i-- > 0;) {
            Opening later = {opening.end, opening.has_begun || i > 0, opening.depth};
            start = compile_opener(builder, parts.items[i], later, start);
        }
        return start;
    default:
        return compile(builder, pattern, next);
    }
}

static Routine routine_of(Builder *builder, const Declaration *token) {
    for (size_t i = 0; i < builder->routines.count; i++) {
        if (builder->routines.items[i].token == token) {
            return builder->routines.items[i];
        }
    }
    uint32_t end = add_node(builder, NODE_END, 0, 0);
    uint32_t opener = compile_opener(builder, token->body, (Opening){.end = end}, end);
    Routine routine = {token, add_node(builder, NODE_ROUND, 0, 0), opener};
    VEC_PUSH(builder->arena, &builder->routines, routine);
    return routine;
}

// A routine's body is compiled after its first user, so that a long cycle needs no deep recursion.
static void compile_routines(Builder *builder) {
    for (size_t i = 0; i < builder->routines.count; i++) {
        Routine routine = builder->routines.items[i];
        uint32_t body = compile(builder, routine.token->body, add_node(builder, NODE_RETURN, 0, 0));
        builder->nfa->nodes.items[routine.entry].next = body;
    }
}

// To ANTLR an inner use is one more way among the others. One that comes last needs no way back.
static uint32_t compile_plain_call(Builder *builder, Routine routine, uint32_t next) {
    if (builder->nfa->nodes.items[next].kind == NODE_RETURN) {
        return routine.entry;
    }
    uint32_t call = add_node(builder, NODE_CALL, next, routine.entry);
    builder->nfa->nodes.items[call].is_plain_call = true;
    return call;
}

// The node after the call may yet become a NODE_COMMIT.
static uint32_t compile_inner_use(Builder *builder, const Expr *use, uint32_t next) {
    Routine routine = routine_of(builder, use->inner);
    if (use->follows_antlr) {
        return compile_plain_call(builder, routine, next);
    }
    uint32_t after = add_node(builder, NODE_ROUND, next, 0);
    uint32_t call = add_node(builder, NODE_CALL, after, routine.entry);
    return add_node(builder, NODE_INNER, call, routine.opener);
}

static uint32_t compile_capture(Builder *builder, const Expr *capture, uint32_t next) {
    uint32_t end = add_node(builder, NODE_CAPTURED, next, 0);
    return add_node(builder, NODE_CAPTURE, compile(builder, capture->children.items[0], end), 0);
}

static uint32_t compile_backreference(Builder *builder, const Expr *reference, uint32_t next) {
    const Declaration *token = builder->declaration;
    bool is_own = token->capture && token->recalled != reference &&
                  strcmp(token->capture->text, reference->text) == 0;
    builder->nfa->is_plain.items[builder->token] = false;
    return add_node(builder, is_own ? NODE_BACKREFERENCE : NODE_KEPT_BACKREFERENCE, next, 0);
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
    case EXPR_INNER_USE:
        return compile_inner_use(builder, pattern, next);
    case EXPR_CAPTURE:
        return compile_capture(builder, pattern, next);
    case EXPR_BACKREFERENCE:
        return compile_backreference(builder, pattern, next);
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
    for (uint32_t kind = TOKEN_EOF + 1; kind < tokens.count; kind++) {
        const Declaration *token = tokens.items[kind];
        Builder builder = {.arena = arena, .nfa = &nfa, .token = kind, .declaration = token};
        size_t first = nfa.nodes.count;
        nfa.is_plain.items[kind] = true;
        nfa.is_ranked.items[kind] = shapes[token->index].has_lazy_loop;
        nfa.start.items[kind] = compile_token(&builder, token->body, shapes[token->index]);
        compile_routines(&builder);
        if (token->is_irregular) {
            handover_mark(&nfa, first, nfa.start.items[kind]);
        }
    }
    return nfa;
}
