#include "parser/lookahead/mixed_uses.h"

#include "grammar/reach.h"

enum {
    MAX_CONTEXT_DEPTH = 3,
    MAX_CONTEXTS = 64,
    MAX_WORK = 4 * EXPLAINING_WORK,
};

// A search for the uses of a rule that each leave its decision free of conflict.
typedef struct ContextSearch {
    const Search *failed;
    Bitset contested;
    uint32_t calls[MAX_CONTEXT_DEPTH]; // Innermost first.
    size_t budget;                     // Of contexts.
    size_t work;
    Bitset rules; // The indexes of those whose uses had to be told apart.
} ContextSearch;

static bool is_clear_in_context(ContextSearch *context, size_t depth) {
    const ConfigSets *failed = &context->failed->sets;
    Arena scratch = {0};
    Search search = {.sets = config_sets_new(&scratch, failed->automaton, failed->decision),
                     .arena = &scratch};
    uint32_t stack = EMPTY_STACK;
    for (size_t i = depth; i-- > 0;) {
        uint32_t after = failed->automaton->states.items[context->calls[i]].next;
        stack = config_sets_push(&search.sets, stack, after);
    }
    search_allow_work(&search, EXPLAINING_WORK);
    search_decision(&search, stack, context->contested);
    context->work += search.sets.work;
    bool is_clear = search.conflicts.count == 0 && !search_gave_up(&search);
    arena_free(&scratch);
    return is_clear;
}

static bool is_clear_in_each_use(ContextSearch *context, uint32_t state, size_t depth) {
    const Automaton *automaton = context->failed->sets.automaton;
    const Routine *routine = &automaton->routines.items[automaton->states.items[state].routine];
    if (depth == MAX_CONTEXT_DEPTH || !routine->rule || routine->callers.count > context->budget) {
        return false;
    }
    context->budget -= routine->callers.count;
    bitset_add(context->rules, routine->rule->index);
    for (size_t i = 0; i < routine->callers.count; i++) {
        context->calls[depth] = routine->callers.items[i];
        if (context->work > MAX_WORK ||
            (!is_clear_in_context(context, depth + 1) &&
             !is_clear_in_each_use(context, routine->callers.items[i], depth + 1))) {
            return false;
        }
    }
    return true;
}

static bool has_label_on(const Expr *expr, const Declaration *rule) {
    bool is_found = expr->label && expr->target == rule;
    for (size_t i = 0; !is_found && i < expr->children.count; i++) {
        is_found = has_label_on(expr->children.items[i], rule);
    }
    return is_found;
}

// A recursive fragment is not copied, so it would keep the conflict.
static bool can_be_copied(const Grammar *grammar, const Declaration *rule, Bitset converted) {
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        if (has_label_on(grammar->declarations.items[i]->body, rule)) {
            return false;
        }
    }
    return rule != grammar->start && !reach_would_have(grammar, rule->body, rule, converted);
}

static void suggest_fragments(const ContextSearch *context, Diagnostic *error) {
    const Grammar *grammar = context->failed->sets.automaton->grammar;
    Text names = {.arena = context->failed->sets.arena};
    Text fragments = {.arena = names.arena};
    bool can_convert = true;
    BITSET_EACH(index, context->rules) {
        const Declaration *rule = grammar->declarations.items[index];
        const char *comma = names.length > 0 ? ", " : "";
        can_convert &= can_be_copied(grammar, rule, context->rules);
        text_add_format(&names, "%s`%s`", comma, rule->name);
        text_add_format(&fragments, "%s`_%s`", comma, rule->name + rule->is_fragment);
    }
    if (!can_convert) {
        diagnostic_help(error, "give each use its own copy of %s, under another name",
                        text_string(&names));
    } else if (bitset_count(context->rules) == 1) {
        diagnostic_help(error, "make it a fragment, %s: each use then has its own lookahead",
                        text_string(&fragments));
    } else {
        diagnostic_help(error,
                        "make fragments of it and of the rules that lead to it, %s: "
                        "each use then has its own lookahead",
                        text_string(&fragments));
    }
}

bool mixed_uses_explain(const Search *search, Bitset contested, Diagnostic *error) {
    const Automaton *automaton = search->sets.automaton;
    uint32_t state = search->sets.decision->state;
    const Declaration *rule =
        automaton->routines.items[automaton->states.items[state].routine].rule;
    ContextSearch context = {
        .failed = search,
        .contested = contested,
        .budget = MAX_CONTEXTS,
        .rules = bitset_new(search->sets.arena, automaton->grammar->declarations.count)};
    if (!search->sets.needs_context || rule->is_left || rule->is_fragment ||
        !is_clear_in_each_use(&context, state, 0)) {
        return false;
    }
    diagnostic_note(error,
                    "no one use of `%s` has this conflict, but the analysis is strong LL(k): what "
                    "follows a rule is what follows any of its uses",
                    rule->name);
    suggest_fragments(&context, error);
    return true;
}
