#include "tools/parse/openers.h"

#include <string.h>

#include "base/text.h"

enum {
    MAX_SEARCHED = 64 // So that an error costs the same however deep it is.
};

// The closing brackets that a literal waits for and that it holds, or NUL.
struct Brackets {
    char awaited, held;
};

static const char opening[] = "([{<";
static const char closing[] = ")]}>";

static Brackets brackets_of(const Expr *literal) {
    Brackets brackets = {0};
    for (size_t i = 0; literal && i < literal->codepoints.count; i++) {
        uint32_t codepoint = literal->codepoints.items[i];
        for (size_t j = 0; opening[j]; j++) {
            if (codepoint == (uint32_t)opening[j]) {
                brackets.awaited = closing[j];
            } else if (codepoint == (uint32_t)closing[j]) {
                brackets.held = closing[j];
            }
        }
    }
    return brackets.awaited == brackets.held ? (Brackets){0} : brackets;
}

Openers openers_new(Arena *arena, const Grammar *grammar) {
    Brackets *brackets = ARENA_ARRAY(arena, Brackets, grammar->tokens.count);
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        brackets[kind] = brackets_of(token_literal(grammar->tokens.items[kind]));
    }
    return (Openers){.arena = arena, .grammar = grammar, .brackets = brackets};
}

static char awaited_by(const Openers *openers, const Opener *opener) {
    const Declaration *declaration = opener->declaration;
    return (char)(declaration->is_token ? openers->brackets[declaration->kind].awaited : '\0');
}

static void follow_token(Openers *openers, const psn_Token *token) {
    Brackets brackets = openers->brackets[token->kind];
    if (brackets.held && awaited_by(openers, &VEC_LAST(&openers->stack)) == brackets.held) {
        openers->stack.count--;
    } else if (brackets.awaited) {
        Opener opener = {openers->grammar->tokens.items[token->kind], token->span};
        VEC_PUSH(openers->arena, &openers->stack, opener);
    }
}

void openers_follow(Openers *openers, const psn_Event *event) {
    if (event->tag == PSN_EV_ENTER) {
        Opener rule = {openers->grammar->rules.items[event->rule], {event->pos, event->pos}};
        VEC_PUSH(openers->arena, &openers->stack, rule);
    } else if (event->tag == PSN_EV_EXIT) {
        while (VEC_POP(&openers->stack).declaration->is_token) {
        }
    } else if (event->tag == PSN_EV_TOKEN && event->token.kind != PSN_LEX_ERROR &&
               openers->stack.count > 0) {
        follow_token(openers, &event->token);
    }
}

// Whether the message names one literal, and that is a word, a quote or a long mark such as `</`:
// something that may end a construct, as a comma or a colon does not.
static bool names_ending(const char *message) {
    static const char start[] = "expected `";
    if (!string_starts_with(message, start)) {
        return false;
    }
    const char *literal = message + strlen(start);
    const char *end = strchr(literal + 1, '`');
    return end && end[1] == '\0' && (end > literal + 1 || !strchr(",;:=.", *literal));
}

const Opener *openers_find(const Openers *openers, const psn_Error *error) {
    const Opener *innermost_rule = NULL;
    for (size_t i = 0; i < openers->stack.count && i < MAX_SEARCHED; i++) {
        const Opener *opener = &openers->stack.items[openers->stack.count - 1 - i];
        char awaited = awaited_by(openers, opener);
        if (awaited && strchr(error->message, awaited)) {
            return opener;
        }
        innermost_rule = innermost_rule || awaited ? innermost_rule : opener;
    }
    bool has_begun = innermost_rule && innermost_rule->span.start.offset < error->span.start.offset;
    return has_begun && names_ending(error->message) ? innermost_rule : NULL;
}
