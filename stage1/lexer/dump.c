#include "lexer/dump.h"

#include <string.h>

#include "base/ascii.h"
#include "lexer/edges.h"

enum {
    MOST_RANGES_SHOWN = 12
};

typedef void EdgeWriter(Text *out, uint32_t state, const char *label, uint32_t target);

static void add_modes(Text *out, const Declaration *token) {
    for (size_t i = 0; i < token->modes.count; i++) {
        text_add_format(out, "%s%s", i == 0 ? " @mode(" : ", ", token->modes.items[i].name);
    }
    text_add(out, token->modes.count > 0 ? ")" : "");
}

static void add_actions(Text *out, const Declaration *token) {
    text_add(out, token->is_skip ? " skip" : "");
    for (size_t i = 0; i < token->actions.count; i++) {
        const Action *action = &token->actions.items[i];
        const char *operand = action->kind_name ? action->kind_name->text : action->mode.name;
        if (operand) {
            text_add_format(out, " %s(%s)", action_name(action->kind), operand);
        } else if (action->kind != ACTION_SKIP) {
            text_add_format(out, " %s", action_name(action->kind));
        }
    }
}

void lexer_dump_tokens(Text *out, const Grammar *grammar, const Dfa *dfa) {
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        const Declaration *token = grammar->tokens.items[kind];
        text_add_format(out, "%zu %s", kind, token->name);
        add_modes(out, token);
        add_actions(out, token);
        text_add(out, token_literal(token) ? " literal" : "");
        text_add(out, dfa->is_plain.items[kind] ? " plain" : "");
        text_add(out, dfa->is_delimited.items[kind] ? " delimited" : "");
        text_add_char(out, '\n');
    }
}

static void add_character(Text *out, uint32_t codepoint) {
    static const char escaped[] = "\n\r\t\\'";
    const char *found = codepoint < DFA_ASCII_COUNT ? strchr(escaped, (int)codepoint) : NULL;
    if (found) {
        text_add_format(out, "'\\%c'", "nrt\\'0"[found - escaped]);
    } else if (ascii_is_printable(codepoint)) {
        text_add_format(out, "'%c'", (int)codepoint);
    } else {
        text_add_format(out, "'\\u{%X}'", (unsigned)codepoint);
    }
}

static void add_ranges(Text *out, Charset set) {
    for (size_t i = 0; i < set.count && i < MOST_RANGES_SHOWN; i++) {
        text_add(out, i > 0 ? " | " : "");
        add_character(out, set.items[i].first);
        if (set.items[i].last > set.items[i].first) {
            text_add(out, "..");
            add_character(out, set.items[i].last);
        }
    }
    if (set.count > MOST_RANGES_SHOWN) {
        text_add_format(out, " | and %zu more", set.count - MOST_RANGES_SHOWN);
    }
}

// As a pattern, negated if the set is open at its upper end.
static const char *describe_set(Arena *arena, Charset set) {
    Text text = {.arena = arena};
    Charset others = charset_complement(arena, set);
    if (others.count == 0) {
        text_add(&text, ".");
    } else if (VEC_LAST(&set).last > VEC_LAST(&others).last) {
        bool is_single = others.items[0].first == VEC_LAST(&others).last;
        text_add(&text, is_single ? "!" : "!(");
        add_ranges(&text, others);
        text_add(&text, is_single ? "" : ")");
    } else {
        add_ranges(&text, set);
    }
    return text_string(&text);
}

static void add_edges(Text *out, const Dfa *dfa, uint32_t state, EdgeWriter *add_edge) {
    Arena scratch = {0};
    Edges edges = edges_from(&scratch, dfa, state);
    for (size_t i = 0; i < edges.count; i++) {
        Edge edge = edges.items[i];
        add_edge(out, state, describe_set(&scratch, edge.characters), edge.target);
    }
    uint32_t at_end = dfa_row(dfa, state)[dfa_end_class(dfa)];
    if (at_end != DFA_DEAD) {
        add_edge(out, state, "EOF", at_end);
    }
    arena_free(&scratch);
}

static void add_accept(Text *out, const Grammar *grammar, const Dfa *dfa, uint32_t state) {
    text_add(out, grammar->tokens.items[dfa->accept.items[state]]->name);
    if (dfa->back.items[state] > 0) {
        text_add_format(out, ", %u back", (unsigned)dfa->back.items[state]);
    }
}

static void add_text_edge(Text *out, uint32_t state, const char *label, uint32_t target) {
    text_add_format(out, "    %s -> %u%s\n", label, (unsigned)target,
                    target == state ? " (loop)" : "");
}

void lexer_dump_dfa(Text *out, const Grammar *grammar, const Dfa *dfa) {
    for (size_t mode = 0; mode < grammar->modes.count; mode++) {
        text_add_format(out, "mode %s starts at %u\n", grammar->modes.items[mode],
                        (unsigned)dfa->mode_start.items[mode]);
    }
    for (uint32_t state = DFA_DEAD + 1; state < dfa->state_count; state++) {
        text_add_format(out, "state %u", (unsigned)state);
        if (dfa->accept.items[state]) {
            text_add(out, " accepts ");
            add_accept(out, grammar, dfa, state);
        }
        text_add_char(out, '\n');
        add_edges(out, dfa, state, add_text_edge);
    }
}

static void add_dot_edge(Text *out, uint32_t state, const char *label, uint32_t target) {
    text_add_format(out, "    %u -> %u [label=\"", (unsigned)state, (unsigned)target);
    for (; *label; label++) {
        text_add(out, *label == '"' || *label == '\\' ? "\\" : "");
        text_add_char(out, *label);
    }
    text_add(out, "\"];\n");
}

void lexer_dump_dot(Text *out, const Grammar *grammar, const Dfa *dfa) {
    text_add(out, "digraph dfa {\n    rankdir=LR;\n    node [shape=circle];\n");
    for (size_t mode = 0; mode < grammar->modes.count; mode++) {
        const char *name = grammar->modes.items[mode];
        text_add_format(out, "    \"%s\" [shape=plaintext];\n    \"%s\" -> %u;\n", name, name,
                        (unsigned)dfa->mode_start.items[mode]);
    }
    for (uint32_t state = DFA_DEAD + 1; state < dfa->state_count; state++) {
        if (dfa->accept.items[state]) {
            text_add_format(out, "    %u [shape=box, label=\"\\N: ", (unsigned)state);
            add_accept(out, grammar, dfa, state);
            text_add(out, "\"];\n");
        }
        add_edges(out, dfa, state, add_dot_edge);
    }
    text_add(out, "}\n");
}
