// `debug analysis`: what each rule can begin with, and how each decision is made.
#include "parser/automaton/automaton.h"

static const char *token_name(const Automaton *automaton, uint32_t kind) {
    return kind == TOKEN_EOF ? "EOF" : automaton->grammar->tokens.items[kind]->name;
}

static void dump_tokens(Text *out, const Automaton *automaton, Bitset tokens) {
    BITSET_EACH(kind, tokens) {
        text_add_format(out, " %s", token_name(automaton, kind));
    }
    text_add_char(out, '\n');
}

static void dump_branch(Text *out, const Automaton *automaton, const Branch *branch) {
    for (; branch_is_trial(branch); branch = branch->otherwise) {
        text_add_format(out, " try alternative %u, else", branch->alternative + 1);
    }
    if (branch->kind == BRANCH_ALTERNATIVE) {
        text_add_format(out, " alternative %u\n", branch->alternative + 1);
        return;
    }
    text_add_format(out, " up to %u more; alternative %u unless the next is", branch->height,
                    branch->alternative + 1);
    for (size_t i = 0; i < branch->edges.count; i++) {
        text_add_format(out, " %s", token_name(automaton, branch->edges.items[i].token));
    }
    text_add_char(out, '\n');
}

static void dump_decision(Text *out, const Automaton *automaton, const Decision *decision) {
    static const char *const kinds[] = {[DECISION_CHOICE] = "choice",
                                        [DECISION_REPEAT] = "repeat",
                                        [DECISION_OPERATORS] = "operators"};
    text_add_format(out, "  %s in %s, k = %u\n", kinds[decision->kind], decision->rule->name,
                    decision->lookahead);
    for (size_t i = 0; i < decision->alternatives.count; i++) {
        const Alternative *alternative = &decision->alternatives.items[i];
        text_add_format(out, "    alternative %zu%s:", i + 1, alternative->expr ? "" : " (past)");
        dump_tokens(out, automaton, alternative->selects);
    }
    for (size_t i = 0; i < decision->hard.count; i++) {
        text_add_format(out, "    on %s:", token_name(automaton, decision->hard.items[i].token));
        dump_branch(out, automaton, decision->hard.items[i].branch);
    }
}

static void dump_title(Text *out, const Routine *routine) {
    text_add(out, routine->rule->name);
    if (routine->kind == ROUTINE_OPERAND) {
        text_add(out, ", an operand");
    } else if (routine->kind == ROUTINE_SPECULATION) {
        text_add(out, ", before a cut");
    } else if (routine->kind == ROUTINE_ENCLOSED) {
        text_add(out, ", enclosed before a tail");
    } else if (routine->kind == ROUTINE_GUARD) {
        text_add(out, ", before a tail");
    } else if (routine->rule->is_left) {
        text_add_format(out, ", with %u of its operators", routine->operators);
    }
}

static void dump_routine(Text *out, const Automaton *automaton, const Routine *routine) {
    const State *entry = &automaton->states.items[routine->entry];
    dump_title(out, routine);
    text_add(out, entry->shortest == 0 ? " (can be empty)\n  first:" : "\n  first:");
    dump_tokens(out, automaton, entry->first);
    text_add(out, "  follow:");
    dump_tokens(out, automaton, routine->follow);
    for (uint32_t state = routine->end_state; state-- > routine->first_state;) {
        if (automaton->states.items[state].op == OP_DECIDE) {
            dump_decision(out, automaton, automaton->states.items[state].decision);
        }
    }
}

void parser_dump_analysis(Text *out, const Automaton *automaton) {
    for (size_t i = 1; i < automaton->routines.count; i++) {
        dump_routine(out, automaton, &automaton->routines.items[i]);
    }
}
