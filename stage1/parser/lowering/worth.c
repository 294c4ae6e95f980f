// How much of what the user wrote is lost with a token, or made up if one is inserted.
#include "parser/lowering/lowering.h"

static bool overlaps(const Expr *range, uint32_t first, uint32_t last) {
    return range->min <= last && range->max >= first;
}

static bool has_letter_or_digit(const Expr *range) {
    return overlaps(range, '0', '9') || overlaps(range, 'A', 'Z') || overlaps(range, 'a', 'z') ||
           range->max >= 0x80;
}

// `answers` has, by declaration, 0 until it is known, and then 1 plus the answer.
static bool can_spell_word(const Expr *pattern, Numbers answers) {
    if (pattern->kind == EXPR_NAME) {
        uint32_t *answer = &answers.items[pattern->target->index];
        *answer = *answer != 0 ? *answer : 1U + can_spell_word(pattern->target->body, answers);
        return *answer > 1;
    }
    if (pattern->kind == EXPR_RANGE) {
        return has_letter_or_digit(pattern);
    }
    bool can =
        pattern->kind == EXPR_ANY || pattern->kind == EXPR_PROPERTY || pattern->kind == EXPR_NOT;
    for (size_t i = 0; i < pattern->codepoints.count; i++) {
        uint32_t codepoint = pattern->codepoints.items[i];
        can = can || has_letter_or_digit(&(Expr){.min = codepoint, .max = codepoint});
    }
    for (size_t i = 0; i < pattern->children.count && pattern->kind != EXPR_NOT_AHEAD; i++) {
        can = can || can_spell_word(pattern->children.items[i], answers);
    }
    return can;
}

static bool opens_bracket(const Expr *literal) {
    bool opens = false;
    for (size_t i = 0; literal && i < literal->codepoints.count; i++) {
        uint32_t codepoint = literal->codepoints.items[i];
        opens = opens || codepoint == '(' || codepoint == '[' || codepoint == '{';
    }
    return opens;
}

static TokenWorth worth_of(const Declaration *token, Numbers answers) {
    if (token->is_indentation) {
        return WORTH_OPENER;
    }
    if (can_spell_word(token->body, answers)) {
        return token_literal(token) ? WORTH_KEYWORD : WORTH_VALUE;
    }
    return opens_bracket(token_literal(token)) ? WORTH_OPENER : WORTH_PUNCTUATION;
}

void lowering_add_worths(Lowering *lowering) {
    const Grammar *grammar = lowering->automaton->grammar;
    Numbers answers = numbers_zeroed(lowering->scratch, grammar->declarations.count);
    Numbers *worths = &lowering->tables->token_worth;
    *worths = numbers_zeroed(lowering->arena, grammar->tokens.count + 1);
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        worths->items[kind] = worth_of(grammar->tokens.items[kind], answers);
    }
}
