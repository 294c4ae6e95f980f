#include "emit/tree_sitter/term.h"

enum {
    KEY_HEAD = 2 // A key is the kind, the value, and then the parts.
};

static uint32_t capped(uint64_t count) {
    return count < TERM_MANY ? (uint32_t)count : TERM_MANY;
}

static Term describe(const Terms *terms, Numbers key) {
    Term term = {.kind = (TermKind)key.items[0], .value = key.items[1], .size = 1};
    term.parts = (Numbers){key.items + KEY_HEAD, key.count - KEY_HEAD, 0};
    bool is_choice = term.kind == TERM_CHOICE;
    term.can_be_empty = !is_choice && term.kind != TERM_ATOM;
    term.ways = is_choice ? 0 : 1;
    for (size_t i = 0; i < term.parts.count; i++) {
        Term part = term_get(terms, term.parts.items[i]);
        term.size = capped((uint64_t)term.size + part.size);
        if (is_choice) {
            term.can_be_empty |= part.can_be_empty;
            term.ways = capped((uint64_t)term.ways + part.ways);
        } else if (term.kind != TERM_LOOP) {
            term.ways = capped((uint64_t)term.ways * part.ways);
        }
        term.can_be_empty &= is_choice || part.can_be_empty;
    }
    return term;
}

static TermId make(Terms *terms, TermKind kind, uint32_t value, Numbers parts) {
    Numbers key = {0};
    numbers_append(terms->arena, &key, (uint32_t[KEY_HEAD]){kind, value}, KEY_HEAD);
    numbers_append(terms->arena, &key, parts.items, parts.count);
    bool is_new = false;
    TermId term = interner_add_numbers(&terms->keys, key, &is_new);
    if (is_new) {
        VEC_PUSH(terms->arena, &terms->list, describe(terms, key));
    }
    return term;
}

Terms terms_new(Arena *arena) {
    Terms terms = {.arena = arena, .keys = {.arena = arena}};
    make(&terms, TERM_CHOICE, 0, (Numbers){0});
    make(&terms, TERM_SEQUENCE, 0, (Numbers){0});
    return terms;
}

Term term_get(const Terms *terms, TermId term) {
    return terms->list.items[term];
}

TermId term_atom(Terms *terms, uint32_t value) {
    return make(terms, TERM_ATOM, value, (Numbers){0});
}

TermId term_mark(Terms *terms, uint32_t value, TermId part) {
    bool is_void = part == TERM_NOTHING || part == TERM_EMPTY;
    return is_void ? part : make(terms, TERM_MARK, value, (Numbers){&part, 1, 1});
}

// Puts the parts of each part of that kind in its place.
static Numbers flatten(const Terms *terms, TermKind kind, Numbers parts) {
    Numbers flat = {0};
    for (size_t i = 0; i < parts.count; i++) {
        Term part = term_get(terms, parts.items[i]);
        Numbers pieces = part.kind == kind ? part.parts : (Numbers){&parts.items[i], 1, 1};
        numbers_append(terms->arena, &flat, pieces.items, pieces.count);
    }
    return flat;
}

TermId term_sequence(Terms *terms, Numbers parts) {
    Numbers flat = flatten(terms, TERM_SEQUENCE, parts);
    for (size_t i = 0; i < flat.count; i++) {
        if (flat.items[i] == TERM_NOTHING) {
            return TERM_NOTHING;
        }
    }
    return flat.count == 1 ? flat.items[0] : make(terms, TERM_SEQUENCE, 0, flat);
}

TermId term_choice(Terms *terms, Numbers parts) {
    Numbers flat = flatten(terms, TERM_CHOICE, parts);
    Interner seen = {.arena = terms->arena};
    Numbers distinct = {0};
    bool is_optional = false;
    for (size_t i = 0; i < flat.count; i++) {
        bool is_new = false;
        interner_add(&seen, &flat.items[i], sizeof(TermId), &is_new);
        if (flat.items[i] == TERM_EMPTY) {
            is_optional = true;
        } else if (is_new) {
            numbers_push(terms->arena, &distinct, flat.items[i]);
        }
    }
    if (is_optional) {
        numbers_push(terms->arena, &distinct, TERM_EMPTY);
    }
    return distinct.count == 1 ? distinct.items[0] : make(terms, TERM_CHOICE, 0, distinct);
}

TermId term_then(Terms *terms, TermId first, TermId second) {
    return term_sequence(terms, (Numbers){(TermId[]){first, second}, 2, 2});
}

TermId term_or(Terms *terms, TermId first, TermId second) {
    return term_choice(terms, (Numbers){(TermId[]){first, second}, 2, 2});
}

// The part of a loop is never empty.
TermId term_plus(Terms *terms, TermId part) {
    TermId body = term_nonempty(terms, part);
    bool needs_no_loop = body == TERM_NOTHING || term_get(terms, body).kind == TERM_LOOP;
    TermId loop = needs_no_loop ? body : make(terms, TERM_LOOP, 0, (Numbers){&body, 1, 1});
    return term_get(terms, part).can_be_empty ? term_or(terms, loop, TERM_EMPTY) : loop;
}

TermId term_star(Terms *terms, TermId part) {
    return term_or(terms, term_plus(terms, part), TERM_EMPTY);
}

// In a sequence, each alternative has another part as the first that takes anything.
TermId term_nonempty(Terms *terms, TermId term) {
    Term whole = term_get(terms, term);
    if (!whole.can_be_empty) {
        return term;
    }
    Numbers alternatives = {0};
    for (size_t i = 0; i < whole.parts.count; i++) {
        TermId alternative = term_nonempty(terms, whole.parts.items[i]);
        if (whole.kind == TERM_SEQUENCE) {
            Numbers rest = {whole.parts.items + i + 1, whole.parts.count - i - 1, 0};
            alternative = term_then(terms, alternative, term_sequence(terms, rest));
        }
        numbers_push(terms->arena, &alternatives, alternative);
    }
    TermId result = term_choice(terms, alternatives);
    return whole.kind == TERM_MARK ? term_mark(terms, whole.value, result) : result;
}

TermId term_inside_optional(Terms *terms, TermId term) {
    Term whole = term_get(terms, term);
    if (whole.kind != TERM_CHOICE || term == TERM_NOTHING || VEC_LAST(&whole.parts) != TERM_EMPTY) {
        return TERM_NOTHING;
    }
    whole.parts.count--;
    return term_choice(terms, whole.parts);
}
