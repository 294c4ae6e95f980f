// It backtracks through every path of a pattern, in Perl's order.
#include "lexer_oracle.h"

#include "base/interner.h"

// What is left to match, innermost first.
typedef struct Rest Rest;
struct Rest {
    const Expr *pattern;
    uint32_t rounds;    // Of a repeat: those that are done.
    size_t round_start; // Where the latest one began.
    const Rest *next;
};

enum {
    NEVER = 31 // Past every place.
};

typedef struct Path {
    size_t at;
    size_t yields_from; // The place from which an earlier path's match ends this one.
} Path;

typedef struct Search {
    Numbers input;
    uint32_t ends;  // A bit for each place at which a match was found.
    Interner tried; // Paths with their rests.
} Search;

static void follow(Search *search, Path path, const Rest *rest);

static void match(Search *search, Path path, const Expr *pattern, const Rest *rest) {
    follow(search, path, &(Rest){.pattern = pattern, .next = rest});
}

static uint32_t find_ends(const Expr *pattern, Numbers input, Path path) {
    Arena arena = {0};
    Search search = {.input = input, .tried = {.arena = &arena}};
    match(&search, path, pattern, NULL);
    arena_free(&arena);
    return search.ends;
}

static bool starts_at(Numbers input, size_t place, const Expr *pattern) {
    return find_ends(pattern, input, (Path){place, NEVER}) != 0;
}

static bool is_between(uint32_t codepoint, uint32_t first, uint32_t last, bool ignores_case) {
    bool has_cases = ignores_case && (codepoint | 0x20) >= 'a' && (codepoint | 0x20) <= 'z';
    uint32_t other = has_cases ? codepoint ^ 0x20 : codepoint;
    return (codepoint >= first && codepoint <= last) || (other >= first && other <= last);
}

// Whether the character at `place` fits as the atom's character number `index`.
static bool fits(Numbers input, size_t place, const Expr *atom, size_t index) {
    uint32_t codepoint = input.items[place];
    switch (atom->kind) {
    case EXPR_LITERAL:
        return is_between(codepoint, atom->codepoints.items[index], atom->codepoints.items[index],
                          atom->ignores_case);
    case EXPR_RANGE:
        return is_between(codepoint, atom->min, atom->max, atom->ignores_case);
    case EXPR_PROPERTY:
        return is_between(codepoint, 'A', 'Z', atom->ignores_case);
    case EXPR_NOT:
        return !starts_at(input, place, atom->children.items[0]);
    default:
        return true;
    }
}

static void follow_atom(Search *search, Path path, const Rest *rest) {
    const Expr *atom = rest->pattern;
    size_t length = atom->kind == EXPR_LITERAL ? atom->codepoints.count : 1;
    for (size_t i = 0; i < length; i++, path.at++) {
        if (path.at == search->input.count || !fits(search->input, path.at, atom, i)) {
            return;
        }
    }
    follow(search, path, rest->next);
}

// A second try would find nothing new, and nested loops would make exponentially many.
static bool is_first_try(Search *search, Path path, const Rest *rest) {
    Text key = {.arena = search->tried.arena};
    text_add_bytes(&key, (const char *)&path, sizeof path);
    for (; rest; rest = rest->next) {
        uintptr_t facts[] = {(uintptr_t)rest->pattern, rest->rounds, rest->round_start == path.at};
        text_add_bytes(&key, (const char *)facts, sizeof facts);
    }
    bool is_new = false;
    interner_add(&search->tried, key.bytes, key.length, &is_new);
    return is_new;
}

static void follow_repeat(Search *search, Path path, const Rest *rest) {
    const Expr *repeat = rest->pattern;
    bool may_stop = rest->rounds >= repeat->min;
    bool was_idle = rest->rounds > repeat->min && rest->round_start == path.at;
    if (may_stop && repeat->is_lazy) {
        path.yields_from = path.at < path.yields_from ? path.at : path.yields_from;
        follow(search, path, rest->next);
    }
    if (rest->rounds < repeat->max && !was_idle) {
        Rest again = {repeat, rest->rounds + 1, path.at, rest->next};
        match(search, path, repeat->children.items[0], &again);
    }
    if (may_stop && !repeat->is_lazy) {
        follow(search, path, rest->next);
    }
}

static void follow_pattern(Search *search, Path path, const Rest *rest) {
    Expr *const *parts = rest->pattern->children.items;
    switch (rest->pattern->kind) {
    case EXPR_SEQUENCE:
        match(search, path, parts[0], &(Rest){.pattern = parts[1], .next = rest->next});
        break;
    case EXPR_CHOICE:
        match(search, path, parts[0], rest->next);
        match(search, path, parts[1], rest->next);
        break;
    case EXPR_REPEAT:
        if (is_first_try(search, path, rest)) {
            follow_repeat(search, path, rest);
        }
        break;
    case EXPR_NAME:
        match(search, path, rest->pattern->target->body, rest->next);
        break;
    case EXPR_NOT_AHEAD:
        if (!starts_at(search->input, path.at, parts[0])) {
            follow(search, path, rest->next);
        }
        break;
    default:
        follow_atom(search, path, rest);
    }
}

static void follow(Search *search, Path path, const Rest *rest) {
    uint32_t passed_ends = search->ends & ((1U << path.at) - 1);
    if (passed_ends >> path.yields_from != 0) {
        return;
    }
    if (rest) {
        follow_pattern(search, path, rest);
    } else {
        search->ends |= 1U << path.at;
    }
}

// With `in_choice`, only a loop in an alternative counts.
static bool has_lazy_loop(const Expr *pattern, bool in_choice) {
    if (pattern->kind == EXPR_NAME) {
        return has_lazy_loop(pattern->target->body, in_choice);
    }
    bool found = pattern->is_lazy && !in_choice;
    for (size_t i = 0; i < pattern->children.count; i++) {
        found |=
            has_lazy_loop(pattern->children.items[i], in_choice && pattern->kind != EXPR_CHOICE);
    }
    return found;
}

static uint32_t ends_of_token(const Expr *pattern, Numbers input) {
    bool is_like_perl = has_lazy_loop(pattern, false) && !has_lazy_loop(pattern, true);
    return find_ends(pattern, input, (Path){0, is_like_perl ? 0 : NEVER});
}

Lexeme oracle_scan(const Grammar *grammar, uint32_t mode, Numbers input) {
    Lexeme best = {0};
    for (uint32_t kind = 1; kind < grammar->tokens.count; kind++) {
        const Declaration *token = grammar->tokens.items[kind];
        uint32_t ends = token_is_in_mode(token, mode) ? ends_of_token(token->body, input) : 0;
        for (size_t length = best.length + 1; length <= input.count; length++) {
            if (ends >> length & 1) {
                best = (Lexeme){kind, length};
            }
        }
    }
    return best;
}
