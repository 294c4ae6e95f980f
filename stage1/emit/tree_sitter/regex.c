#include "emit/tree_sitter/regex.h"

#include <string.h>

#include "emit/tree_sitter/regex_class.h"
#include "lexer/unicode/unicode.h"

// tree-sitter allows 250 levels. A term takes up to three, and so does a set.
enum {
    MAX_DEPTH = 80
};

// From the loosest to the tightest.
typedef enum Binding {
    BINDING_CHOICE,
    BINDING_SEQUENCE,
    BINDING_REPEAT,
    BINDING_ATOM,
} Binding;

Regexes regexes_new(Arena *arena) {
    return (Regexes){terms_new(arena), sets_new(arena), {.arena = arena}};
}

TermId regex_of_set(Regexes *regexes, Charset members) {
    Charset scalars = regex_class_scalars(regexes->terms.arena, members);
    return scalars.count > 0 ? term_atom(&regexes->terms, sets_add(&regexes->sets, scalars))
                             : TERM_NOTHING;
}

TermId regex_of_count(Regexes *regexes, TermId part, uint32_t min, uint32_t max) {
    Terms *terms = &regexes->terms;
    if (max == 0) {
        return TERM_EMPTY;
    }
    if (min == 0 || term_get(terms, part).can_be_empty) {
        TermId some = regex_of_count(regexes, term_nonempty(terms, part), 1, max);
        return term_or(terms, some, TERM_EMPTY);
    }
    if (max == REPEAT_UNBOUNDED) {
        // tree-sitter reads `x{3,}` as `x{3}`.
        TermId all_but_last = regex_of_count(regexes, part, min - 1, min - 1);
        return term_then(terms, all_but_last, term_plus(terms, part));
    }
    if (max == 1) {
        return part;
    }
    uint32_t range[] = {min, max};
    return term_mark(terms, interner_add(&regexes->counts, range, sizeof range, NULL), part);
}

static bool takes_only(Regexes *regexes, TermId term, Charset allowed) {
    Term whole = term_get(&regexes->terms, term);
    if (whole.kind == TERM_ATOM) {
        Charset members = sets_members(&regexes->sets, whole.value);
        return charset_subtract(regexes->terms.arena, members, allowed).count == 0;
    }
    for (size_t i = 0; i < whole.parts.count; i++) {
        if (!takes_only(regexes, whole.parts.items[i], allowed)) {
            return false;
        }
    }
    return true;
}

bool regex_is_blank(Regexes *regexes, TermId term) {
    Charset blanks =
        unicode_property_members(regexes->terms.arena, unicode_property("White_Space"));
    return takes_only(regexes, term, blanks);
}

static void add_term(Text *out, Regexes *regexes, TermId term, Binding needed);

static void add_choice(Text *out, Regexes *regexes, Numbers parts) {
    for (size_t i = 0; i < parts.count; i++) {
        text_add(out, i > 0 ? "|" : "");
        add_term(out, regexes, parts.items[i], BINDING_SEQUENCE);
    }
}

// A DFA gives `xx*`, which reads better as `x+`.
static void add_sequence(Text *out, Regexes *regexes, Numbers parts) {
    for (size_t i = 0; i < parts.count; i++) {
        TermId part = parts.items[i];
        bool is_atom = term_get(&regexes->terms, part).kind == TERM_ATOM;
        if (is_atom && i + 1 < parts.count &&
            parts.items[i + 1] == term_star(&regexes->terms, part)) {
            part = term_plus(&regexes->terms, part);
            i++;
        }
        add_term(out, regexes, part, BINDING_SEQUENCE);
    }
}

static void add_count(Text *out, Numbers range) {
    text_add_format(out, "{%u", (unsigned)range.items[0]);
    if (range.items[1] != range.items[0]) {
        text_add_format(out, ",%u", (unsigned)range.items[1]);
    }
    text_add(out, "}");
}

static void add_repeat(Text *out, Regexes *regexes, TermId term) {
    TermId optional = term_inside_optional(&regexes->terms, term);
    Term repeat = term_get(&regexes->terms, optional == TERM_NOTHING ? term : optional);
    if (repeat.kind == TERM_LOOP) {
        add_term(out, regexes, repeat.parts.items[0], BINDING_ATOM);
        text_add(out, optional == TERM_NOTHING ? "+" : "*");
    } else if (optional != TERM_NOTHING) {
        add_term(out, regexes, optional, BINDING_ATOM);
        text_add(out, "?");
    } else {
        add_term(out, regexes, repeat.parts.items[0], BINDING_ATOM);
        add_count(out, interner_numbers(&regexes->counts, repeat.value));
    }
}

static Binding binding_of(Regexes *regexes, TermId term) {
    switch (term_get(&regexes->terms, term).kind) {
    case TERM_ATOM:
        return BINDING_ATOM;
    case TERM_SEQUENCE:
        return BINDING_SEQUENCE;
    case TERM_CHOICE:
        return term_inside_optional(&regexes->terms, term) ? BINDING_REPEAT : BINDING_CHOICE;
    default:
        return BINDING_REPEAT;
    }
}

static void add_term(Text *out, Regexes *regexes, TermId term, Binding needed) {
    Term whole = term_get(&regexes->terms, term);
    Binding binding = binding_of(regexes, term);
    text_add(out, binding < needed ? "(" : "");
    if (binding == BINDING_ATOM) {
        regex_class_add(out, sets_members(&regexes->sets, whole.value));
    } else if (binding == BINDING_REPEAT) {
        add_repeat(out, regexes, term);
    } else if (binding == BINDING_SEQUENCE) {
        add_sequence(out, regexes, whole.parts);
    } else {
        add_choice(out, regexes, whole.parts);
    }
    text_add(out, binding < needed ? ")" : "");
}

// tree-sitter replaces `\d` and its like before it reads a pattern, and so also in `\\d`.
static void add_guarding_backslashes(Text *out, const char *pattern) {
    for (const char *next = pattern; *next; next++) {
        if (next[0] == '\\' && next[1] == '\\') {
            text_add(out, next[2] && strchr("dswDSW", next[2]) ? "\\x5C" : "\\\\");
            next++;
        } else {
            text_add_char(out, *next);
        }
    }
}

const char *regex_source(Regexes *regexes, TermId term) {
    Text plain = {.arena = regexes->terms.arena};
    if (term == TERM_NOTHING) {
        regex_class_add(&plain, (Charset){0});
    } else {
        add_term(&plain, regexes, term, BINDING_CHOICE);
    }
    Text guarded = {.arena = plain.arena};
    add_guarding_backslashes(&guarded, text_string(&plain));
    return text_string(&guarded);
}

static bool is_deeper_than(const Terms *terms, TermId term, uint32_t depth) {
    Term whole = term_get(terms, term);
    for (size_t i = 0; i < whole.parts.count; i++) {
        if (depth == 0 || is_deeper_than(terms, whole.parts.items[i], depth - 1)) {
            return true;
        }
    }
    return false;
}

bool regex_is_too_deep(const Regexes *regexes, TermId term) {
    return is_deeper_than(&regexes->terms, term, MAX_DEPTH);
}
