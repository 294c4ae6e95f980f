// Random tokens of every form, in several modes, against a naive matcher.
#include <string.h>

#include "base/interner.h"
#include "lexer_oracle.h"
#include "unit.h"

enum {
    GRAMMARS = 1500,
    INPUTS = 40, // For a grammar.
    LONGEST_INPUT = 9,
};

typedef struct Maker {
    Arena *arena;
    Grammar *grammar;
    uint64_t seed;
} Maker;

// Mostly two letters, so that patterns overlap. The last is a byte that is not UTF-8.
static const char *const letters[] = {"a", "a", "a", "a", "b", "b", "b", "A", "\n", "€", "\xFF"};

static uint32_t below(Maker *maker, size_t bound) {
    maker->seed = maker->seed * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)((maker->seed >> 33) % bound);
}

static const char *random_text(Maker *maker, size_t length) {
    Text text = {.arena = maker->arena};
    for (size_t i = 0; i < length; i++) {
        text_add(&text, letters[below(maker, COUNT_OF(letters))]);
    }
    return text_string(&text);
}

static Expr *random_atom(Maker *maker) {
    Expr *atom = make_literal(maker->arena, random_text(maker, 1 + below(maker, 5) / 2));
    switch (below(maker, 10)) {
    case 0:
        atom = make_range(maker->arena, 'a', below(maker, 2) ? 'b' : 0xDCFF);
        break;
    case 1:
        return expr_new(maker->arena, EXPR_ANY, (Span){0});
    case 2:
        *atom = (Expr){.kind = EXPR_PROPERTY, .text = "Lu"};
        break;
    default:
        break;
    }
    atom->ignores_case = below(maker, 6) == 0;
    return atom;
}

static Expr *random_negation(Maker *maker) {
    Expr *operand = random_atom(maker);
    if (below(maker, 2)) {
        operand = make_binary(maker->arena, EXPR_CHOICE, operand, random_atom(maker));
    }
    return make_unary(maker->arena, EXPR_NOT, operand);
}

static Expr *random_repeat(Maker *maker, Expr *body, bool is_bounded) {
    uint32_t min = below(maker, 5) / 2;
    bool is_loop = !is_bounded && below(maker, 4) > 0;
    Expr *repeat =
        make_repeat(maker->arena, body, min, is_loop ? REPEAT_UNBOUNDED : min + below(maker, 3));
    repeat->is_lazy = is_loop && min < 2 && below(maker, 2);
    return repeat;
}

static Expr *random_pattern(Maker *maker, int depth, bool is_bounded) {
    uint32_t form = below(maker, 12);
    if (depth == 0 || form < 2) {
        return below(maker, 4) ? random_atom(maker) : random_negation(maker);
    }
    Expr *part = random_pattern(maker, depth - 1, is_bounded || form == 2 || form == 3);
    if (form < 4) {
        return make_unary(maker->arena, EXPR_NOT_AHEAD, part);
    }
    if (form < 7) {
        return random_repeat(maker, part, is_bounded);
    }
    if (form == 7 && below(maker, 2)) {
        Expr *name = expr_new(maker->arena, EXPR_NAME, (Span){0});
        name->target = add_fragment(maker->arena, maker->grammar, part);
        return name;
    }
    return make_binary(maker->arena, form < 9 ? EXPR_CHOICE : EXPR_SEQUENCE, part,
                       random_pattern(maker, depth - 1, is_bounded));
}

// No token is a bare literal, which would be refused where another hides it.
static void add_random_token(Maker *maker) {
    Expr *head = random_pattern(maker, 3, false);
    Expr *body = make_binary(maker->arena, EXPR_SEQUENCE, head, random_pattern(maker, 2, false));
    Declaration *token = add_token(maker->arena, maker->grammar, body);
    for (uint32_t mode = 0; mode < maker->grammar->modes.count; mode++) {
        if (below(maker, 2)) {
            VEC_PUSH(maker->arena, &token->modes, (ModeName){.number = mode});
        }
    }
}

static bool is_said_to_lose(const Diagnostics *diagnostics, const Declaration *token) {
    const char *message =
        string_format(diagnostics->arena, "token `%s` can never win", token->name);
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        if (strcmp(diagnostics->list.items[i]->message, message) == 0) {
            return true;
        }
    }
    return false;
}

static bool is_plain(Numbers input, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (input.items[i] == '\n' || input.items[i] >= DFA_ASCII_COUNT) {
            return false;
        }
    }
    return true;
}

// Returns whether a token matched.
static bool check_random_input(Maker *maker, const Dfa *dfa, const Diagnostics *diagnostics) {
    const char *text = random_text(maker, below(maker, LONGEST_INPUT + 1));
    Numbers input = codepoints_of(maker->arena, text);
    uint32_t mode = below(maker, maker->grammar->modes.count);
    Lexeme expected = oracle_scan(maker->grammar, mode, input);
    Lexeme found = scan(dfa, mode, input);
    if (found.kind != expected.kind || found.length != expected.length) {
        ck_abort_msg("`%s` gave kind %u of length %zu, not kind %u of length %zu", text, found.kind,
                     found.length, expected.kind, expected.length);
    }
    if (found.kind != 0) {
        ck_assert(!is_said_to_lose(diagnostics, maker->grammar->tokens.items[found.kind]) &&
                  (!dfa->is_plain.items[found.kind] || is_plain(input, found.length)));
    }
    return found.kind != 0;
}

// Moore's method: states part by what they accept, and then by where they lead, until none do.
static size_t count_distinct_states(Arena *arena, const Dfa *dfa) {
    Numbers groups = numbers_zeroed(arena, dfa->state_count);
    for (size_t count = 0;;) {
        Interner signatures = {.arena = arena};
        Numbers finer = {0};
        for (size_t state = 0; state < dfa->state_count; state++) {
            Numbers signature = {0};
            numbers_push(arena, &signature, dfa->accept.items[state]);
            numbers_push(arena, &signature, dfa->back.items[state]);
            for (size_t i = 0; i < dfa->class_count; i++) {
                numbers_push(arena, &signature, groups.items[dfa_row(dfa, state)[i]]);
            }
            numbers_push(arena, &finer, interner_add_numbers(&signatures, signature, NULL));
        }
        if (signatures.keys.count == count) {
            return count;
        }
        count = signatures.keys.count;
        groups = finer;
    }
}

static size_t check_random_grammar(Maker *maker) {
    maker->grammar = make_grammar(maker->arena, 1 + below(maker, 2));
    for (uint32_t i = 1 + below(maker, 4); i > 0; i--) {
        add_random_token(maker);
    }
    Diagnostics diagnostics = {.arena = maker->arena};
    const Dfa *dfa = lexer_build(maker->arena, maker->grammar, &diagnostics);
    ck_assert_ptr_nonnull(dfa);
    ck_assert_uint_eq(count_distinct_states(maker->arena, dfa), dfa->state_count);
    size_t matches = 0;
    for (size_t i = 0; i < INPUTS; i++) {
        matches += check_random_input(maker, dfa, &diagnostics);
    }
    return matches;
}

START_TEST(the_dfa_is_minimal_and_agrees_with_a_naive_matcher) {
    size_t matches = 0;
    for (uint64_t seed = 1; seed <= GRAMMARS; seed++) {
        Arena arena = {0};
        matches += check_random_grammar(&(Maker){.arena = &arena, .seed = seed});
        arena_free(&arena);
    }
    ck_assert_uint_gt(matches, GRAMMARS * INPUTS / 10);
}
END_TEST

UNIT_MAIN(the_dfa_is_minimal_and_agrees_with_a_naive_matcher)
