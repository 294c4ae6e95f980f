// The parts of the contract of Dfa that the tokens of a scan do not show.
#include "lexer_support.h"
#include "unit.h"

static Expr *literal(const char *text) {
    return make_literal(unit_arena(), text);
}

static Expr *then(Expr *first, Expr *second) {
    return make_binary(unit_arena(), EXPR_SEQUENCE, first, second);
}

static Expr *loop(Expr *body, uint32_t min) {
    return make_repeat(unit_arena(), body, min, REPEAT_UNBOUNDED);
}

static Expr *up_to(const char *text) {
    return loop(make_unary(unit_arena(), EXPR_NOT, literal(text)), 0);
}

static Expr *not_ahead(Expr *operand) {
    return make_unary(unit_arena(), EXPR_NOT_AHEAD, operand);
}

static Expr *letter(void) {
    return make_range(unit_arena(), 'a', 'z');
}

static const Dfa *build(Expr *first, Expr *second) {
    Grammar *grammar = make_grammar(unit_arena(), 1);
    add_token(unit_arena(), grammar, first);
    if (second) {
        add_token(unit_arena(), grammar, second);
    }
    const Dfa *dfa = lexer_build(unit_arena(), grammar, &(Diagnostics){.arena = unit_arena()});
    ck_assert_ptr_nonnull(dfa);
    return dfa;
}

static uint32_t state_after(const Dfa *dfa, const char *text) {
    Numbers input = codepoints_of(unit_arena(), text);
    uint32_t state = dfa->mode_start.items[MODE_DEFAULT];
    for (size_t i = 0; i < input.count; i++) {
        state = dfa_row(dfa, state)[dfa_class_of(dfa, input.items[i])];
    }
    return state;
}

static bool ever_waits(const Dfa *dfa) {
    bool waits = false;
    for (size_t state = 0; state < dfa->state_count; state++) {
        waits |= dfa->back.items[state] > 0 || dfa_row(dfa, state)[dfa_end_class(dfa)] != DFA_DEAD;
    }
    return waits;
}

START_TEST(both_spellings_of_a_block_comment_give_the_obvious_dfa) {
    Expr *lazy = loop(expr_new(unit_arena(), EXPR_ANY, (Span){0}), 0);
    lazy->is_lazy = true;
    const Dfa *negated = build(then(literal("/*"), then(up_to("*/"), literal("*/"))), NULL);
    const Dfa *non_greedy = build(then(literal("/*"), then(lazy, literal("*/"))), NULL);
    ck_assert_uint_eq(negated->state_count, 6);
    ck_assert_uint_eq(negated->class_count, 4);
    ck_assert(!ever_waits(negated) && negated->is_last.items[state_after(negated, "/***/")]);
    ck_assert(numbers_equal(negated->next, non_greedy->next));
}
END_TEST

START_TEST(a_lookahead_does_not_wait_if_a_longer_token_covers_its_failure) {
    const Dfa *dfa = build(then(literal("if"), not_ahead(letter())), loop(letter(), 1));
    ck_assert(!ever_waits(dfa));
    ck_assert_uint_eq(dfa->accept.items[state_after(dfa, "if")], 1);
}
END_TEST

START_TEST(back_counts_codepoints_but_not_the_end_of_input) {
    const Dfa *dfa = build(then(literal("a"), not_ahead(literal("éé"))), NULL);
    uint32_t at_end = dfa_row(dfa, state_after(dfa, "aé"))[dfa_end_class(dfa)];
    ck_assert_uint_eq(dfa->back.items[state_after(dfa, "aéx")], 2);
    ck_assert_uint_eq(dfa->back.items[at_end], 1);
    ck_assert_uint_eq(state_after(dfa, "aéé"), DFA_DEAD);
}
END_TEST

START_TEST(states_that_can_reach_no_accept_are_dead) {
    Expr *impossible = then(literal("abc"), then(not_ahead(letter()), letter()));
    const Dfa *dfa = build(literal("a"), impossible);
    ck_assert_uint_eq(dfa->state_count, 3);
    ck_assert(dfa->is_last.items[state_after(dfa, "a")]);
}
END_TEST

START_TEST(unfinished_names_the_one_token_that_is_left) {
    const Dfa *dfa = build(then(literal("<!"), then(up_to(">"), literal(">"))), literal("<=="));
    ck_assert_uint_eq(dfa->unfinished.items[state_after(dfa, "<")], 0);
    ck_assert_uint_eq(dfa->unfinished.items[state_after(dfa, "<=")], 0);
    ck_assert_uint_eq(dfa->unfinished.items[state_after(dfa, "<!x")], 1);
}
END_TEST

START_TEST(a_lookahead_is_no_part_of_a_plain_token) {
    const Dfa *dfa = build(then(literal("a"), not_ahead(literal("\n"))), literal("b\n"));
    ck_assert(dfa->is_plain.items[1] && !dfa->is_plain.items[2]);
}
END_TEST

UNIT_MAIN(both_spellings_of_a_block_comment_give_the_obvious_dfa,
          a_lookahead_does_not_wait_if_a_longer_token_covers_its_failure,
          back_counts_codepoints_but_not_the_end_of_input, states_that_can_reach_no_accept_are_dead,
          unfinished_names_the_one_token_that_is_left, a_lookahead_is_no_part_of_a_plain_token)
