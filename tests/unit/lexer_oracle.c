// It works from right to left on tables: for each place in the input, the set of places at which
// the rest of the token can end if it begins there.
#include "lexer_oracle.h"

enum {
    MOST_PLACES = 32
};

typedef struct Rest {
    uint32_t ends[MOST_PLACES];
} Rest;

static Rest match(const Expr *pattern, Numbers input, Rest rest);

static Rest nothing_more(void) {
    Rest rest = {0};
    for (size_t at = 0; at < MOST_PLACES; at++) {
        rest.ends[at] = 1U << at;
    }
    return rest;
}

static Rest either(Rest first, Rest second) {
    for (size_t at = 0; at < MOST_PLACES; at++) {
        first.ends[at] |= second.ends[at];
    }
    return first;
}

static Rest unless(Rest rest, Rest rival) {
    for (size_t at = 0; at < MOST_PLACES; at++) {
        rest.ends[at] = rival.ends[at] ? 0 : rest.ends[at];
    }
    return rest;
}

static Rest take(uint32_t first, uint32_t last, Numbers input, Rest rest) {
    Rest result = {0};
    for (size_t at = 0; at < input.count; at++) {
        bool fits = input.items[at] >= first && input.items[at] <= last;
        result.ends[at] = fits ? rest.ends[at + 1] : 0;
    }
    return result;
}

static Rest match_literal(const Expr *literal, Numbers input, Rest rest) {
    for (size_t i = literal->codepoints.count; i-- > 0;) {
        uint32_t own = literal->codepoints.items[i];
        bool has_cases = literal->ignores_case && (own | 0x20) >= 'a' && (own | 0x20) <= 'z';
        uint32_t other = has_cases ? own ^ 0x20 : own;
        rest = either(take(own, own, input, rest), take(other, other, input, rest));
    }
    return rest;
}

static Rest match_repeat(const Expr *repeat, Numbers input, Rest rest) {
    const Expr *body = repeat->children.items[0];
    size_t optional = repeat->max == REPEAT_UNBOUNDED ? input.count : repeat->max - repeat->min;
    Rest loop = rest;
    for (size_t i = 0; i < optional; i++) {
        Rest again = match(body, input, loop);
        loop = either(rest, repeat->is_lazy ? unless(again, rest) : again);
    }
    for (size_t i = 0; i < repeat->min; i++) {
        loop = match(body, input, loop);
    }
    return loop;
}

static Rest match(const Expr *pattern, Numbers input, Rest rest) {
    Expr *const *parts = pattern->children.items;
    switch (pattern->kind) {
    case EXPR_SEQUENCE:
        return match(parts[0], input, match(parts[1], input, rest));
    case EXPR_CHOICE:
        return either(match(parts[0], input, rest), match(parts[1], input, rest));
    case EXPR_REPEAT:
        return match_repeat(pattern, input, rest);
    case EXPR_NAME:
        return match(pattern->target->body, input, rest);
    case EXPR_LITERAL:
        return match_literal(pattern, input, rest);
    case EXPR_RANGE:
        return take(pattern->min, pattern->max, input, rest);
    case EXPR_PROPERTY:
        return take('A', 'Z', input, rest);
    case EXPR_NOT:
        return unless(take(0, UINT32_MAX, input, rest), match(parts[0], input, nothing_more()));
    case EXPR_NOT_AHEAD:
        return unless(rest, match(parts[0], input, nothing_more()));
    default:
        return take(0, UINT32_MAX, input, rest);
    }
}

Lexeme oracle_scan(const Grammar *grammar, uint32_t mode, Numbers input) {
    Lexeme best = {0};
    for (uint32_t kind = 1; kind < grammar->tokens.count; kind++) {
        const Declaration *token = grammar->tokens.items[kind];
        uint32_t ends =
            token_is_in_mode(token, mode) ? match(token->body, input, nothing_more()).ends[0] : 0;
        for (size_t length = best.length + 1; length <= input.count; length++) {
            if (ends >> length & 1) {
                best = (Lexeme){kind, length};
            }
        }
    }
    return best;
}
