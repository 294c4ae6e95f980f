// The lookahead that a grammar needs, and what tools are told of its rules.
#include <string.h>

#include "parser/compilation.h"
#include "read/read.h"
#include "unit.h"

#define TOKENS "A = 'a'; B = 'b'; C = 'c'; D = 'd';"

static Compilation compile(const char *rules) {
    Source *source = ARENA_NEW(unit_arena(), Source);
    source->path = "test.parsuna";
    source->text = string_format(unit_arena(), "%s %s", rules, TOKENS);
    source->length = strlen(source->text);
    Diagnostics diagnostics = {.arena = unit_arena()};
    Grammar *grammar = read_grammar(unit_arena(), source, &diagnostics);
    grammar->name = "test";
    return compile_grammar(unit_arena(), grammar, &diagnostics);
}

// 0 if the grammar is refused.
static uint32_t lookahead_of(const char *rules) {
    const Tables *tables = compile(rules).tables;
    return tables ? tables->lookahead : 0;
}

START_TEST(lookahead_is_as_small_as_it_can_be) {
    ck_assert_uint_eq(lookahead_of("s = A | B;"), 1);
    ck_assert_uint_eq(lookahead_of("s = A* A;"), 2);
    ck_assert_uint_eq(lookahead_of("s = (A B)* A C;"), 2);
    ck_assert_uint_eq(lookahead_of("s = A B C | A B D | A C;"), 3);
}
END_TEST

START_TEST(lookahead_goes_up_to_its_limit) {
    ck_assert_uint_eq(lookahead_of("s = A{31} B | A{31} C;"), 32);
    ck_assert_uint_eq(lookahead_of("s = A{32} B | A{32} C;"), 0);
}
END_TEST

START_TEST(sequences_of_tokens_are_not_listed) {
    ck_assert_uint_eq(lookahead_of("s = x{30} A | x{30} B; x = A | B | C | D;"), 31);
}
END_TEST

START_TEST(stacks_are_not_listed) {
    ck_assert_uint_eq(lookahead_of("s = v => | A w D; v = C | A v B; w = C | A w B => | A w D;"),
                      1);
}
END_TEST

START_TEST(a_greedy_conflict_and_a_cut_look_at_one_token) {
    ck_assert_uint_eq(lookahead_of("@greedy s = A s (B s)? | C;"), 1);
    ck_assert_uint_eq(lookahead_of("s = C* A => | C* B;"), 1);
    ck_assert_uint_eq(lookahead_of("s = C* A | C* B =>;"), 0);
}
END_TEST

START_TEST(a_rule_that_is_a_cut_serves_as_one) {
    ck_assert_uint_eq(lookahead_of("s = x | C* B; x = C* A => D;"), 1);
    ck_assert_uint_eq(lookahead_of("s = x | C* B; x = C* A D;"), 0);
}
END_TEST

START_TEST(an_operator_is_told_from_what_follows_the_expression) {
    ck_assert_uint_eq(lookahead_of("s = e A B; @left e = e A e | C;"), 2);
}
END_TEST

START_TEST(each_use_of_a_fragment_has_its_own_lookahead) {
    ck_assert_uint_eq(lookahead_of("s = A x A | B x B A; x = B?;"), 0);
    ck_assert_uint_eq(lookahead_of("s = A _x A | B _x B A; _x = B?;"), 2);
}
END_TEST

START_TEST(so_has_each_use_of_a_large_one) {
    Text rules = {.arena = unit_arena()};
    text_add(&rules, "s = A _x A | B _x B A; _x = ");
    for (int i = 0; i < 100; i++) {
        text_add(&rules, "C ");
    }
    text_add(&rules, "B?;");
    ck_assert_uint_eq(lookahead_of(text_string(&rules)), 2);
}
END_TEST

START_TEST(fragments_that_double_at_each_level_stay_small) {
    Text rules = {.arena = unit_arena()};
    text_add(&rules, "s = _f0; _f40 = C;");
    for (int i = 0; i < 40; i++) {
        text_add_format(&rules, "_f%d = A _f%d | B _f%d;", i, i + 1, i + 1);
    }
    const Tables *tables = compile(text_string(&rules)).tables;
    ck_assert_ptr_nonnull(tables);
    ck_assert_uint_lt(tables->state_count, 1000);
}
END_TEST

START_TEST(a_fragment_has_facts_of_its_own) {
    Compilation result = compile("s = _x C; _x = (A B | A D)? B*;");
    RuleFacts facts = parser_rule_facts(result.automaton, result.grammar->declarations.items[1]);
    ck_assert(facts.is_nullable);
    ck_assert_uint_eq(facts.lookahead, 2);
    ck_assert_uint_eq(bitset_count(facts.first), 2);
    ck_assert(bitset_has(facts.first, 1) && bitset_has(facts.first, 2));
}
END_TEST

UNIT_MAIN(lookahead_is_as_small_as_it_can_be, lookahead_goes_up_to_its_limit,
          sequences_of_tokens_are_not_listed, stacks_are_not_listed,
          a_greedy_conflict_and_a_cut_look_at_one_token, a_rule_that_is_a_cut_serves_as_one,
          an_operator_is_told_from_what_follows_the_expression,
          each_use_of_a_fragment_has_its_own_lookahead, so_has_each_use_of_a_large_one,
          fragments_that_double_at_each_level_stay_small, a_fragment_has_facts_of_its_own)
