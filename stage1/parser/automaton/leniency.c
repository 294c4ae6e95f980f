#include "parser/automaton/leniency.h"

typedef struct DecisionKey {
    uintptr_t source, start, end, kind;
} DecisionKey;

bool leniency_is_needed(const Grammar *grammar) {
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        const Declaration *token = grammar->tokens.items[kind];
        if (token->is_contextual || token->soft.count > 0) {
            return true;
        }
    }
    return false;
}

static DecisionKey decision_key(const Decision *decision) {
    Span span = decision->expr->span;
    return (DecisionKey){(uintptr_t)span.source, span.start, span.end, decision->kind};
}

void leniency_note(Interner *decisions, const Decision *decision) {
    DecisionKey key = decision_key(decision);
    interner_add(decisions, &key, sizeof key, NULL);
}

bool leniency_has(const Interner *decisions, const Decision *decision) {
    DecisionKey key = decision_key(decision);
    return interner_find(decisions, &key, sizeof key) != INTERNER_ABSENT;
}

// Empty for the end of input, and for the one more token that a set has room for.
static Exprs soft_keywords(const Automaton *automaton, size_t kind) {
    Declarations tokens = automaton->grammar->tokens;
    return kind != TOKEN_EOF && kind < tokens.count ? tokens.items[kind]->soft : (Exprs){0};
}

Bitset leniency_soften(const Automaton *automaton, Bitset tokens) {
    Bitset added = {0};
    if (!automaton->leniency) {
        return added;
    }
    BITSET_EACH(kind, tokens) {
        Exprs keywords = soft_keywords(automaton, kind);
        for (size_t i = 0; i < keywords.count; i++) {
            uint32_t keyword = keywords.items[i]->target->kind;
            if (!bitset_has(tokens, keyword)) {
                added = added.words ? added : automaton_token_set(automaton, automaton->arena);
                bitset_add(added, keyword);
            }
        }
    }
    if (added.words) {
        bitset_unite(tokens, added);
    }
    return added;
}

uint32_t leniency_name_for(const Automaton *automaton, Bitset tokens, uint32_t keyword) {
    BITSET_EACH(kind, tokens) {
        if (token_is_listed(soft_keywords(automaton, kind),
                            automaton->grammar->tokens.items[keyword])) {
            return (uint32_t)kind;
        }
    }
    return TOKEN_EOF;
}

Bitset leniency_plain_tokens(const Automaton *automaton, Bitset tokens, Arena *arena) {
    if (!automaton->leniency) {
        return tokens;
    }
    Bitset plain = bitset_clone(arena, tokens);
    BITSET_EACH(kind, tokens) {
        Exprs keywords = soft_keywords(automaton, kind);
        for (size_t i = 0; i < keywords.count; i++) {
            bitset_remove(plain, keywords.items[i]->target->kind);
        }
    }
    return plain;
}
