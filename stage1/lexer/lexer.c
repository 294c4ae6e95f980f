#include "lexer/lexer.h"

#include "lexer/contested.h"
#include "lexer/dfa/canonical.h"
#include "lexer/dfa/early_accept.h"
#include "lexer/dfa/minimize.h"
#include "lexer/dfa/prospects.h"
#include "lexer/empty_skips.h"
#include "lexer/excess.h"
#include "lexer/irregular.h"
#include "lexer/line_ends.h"
#include "lexer/lints.h"

typedef struct Job {
    Arena *arena;   // For the result.
    Arena *scratch; // For all else.
    const Grammar *grammar;
    Diagnostics *diagnostics;
    const Shape *shapes;
    Lexicons lexicons;
    Contexts contexts;
    Nfa nfa;
    Alphabet alphabet;
    Subsets subsets;
} Job;

static bool read_patterns(Job *job) {
    job->shapes = shapes_measure(job->scratch, job->grammar, job->diagnostics);
    job->lexicons = lexicons_find(job->arena, job->grammar, &job->contexts, job->diagnostics);
    if (!job->shapes || job->lexicons.count == 0) {
        return false;
    }
    job->nfa = nfa_build(job->scratch, job->grammar->tokens, job->shapes);
    uint32_t culprit = alphabet_build(job->scratch, &job->nfa, &job->alphabet);
    if (culprit) {
        excess_report_alphabet(job->diagnostics, job->grammar->tokens.items[culprit]);
    }
    return !culprit;
}

static Dfa *build_minimal_dfa(Job *job) {
    Lexicons starts = job->lexicons;
    if (irregular_has_any(job->grammar->tokens)) {
        starts = lexicons_add_regular(job->scratch, starts, job->grammar->tokens);
    }
    job->subsets = subsets_build(job->scratch, job->grammar, starts, &job->nfa, &job->alphabet);
    Excess excess = job->subsets.excess;
    if (excess == EXCESS_NONE) {
        Dfa draft = job->subsets.draft;
        early_accept_apply(job->scratch, &draft);
        Dfa dfa = canonical_dfa(job->arena, &draft, minimize_states(job->scratch, &draft),
                                &job->alphabet);
        if (dfa.state_count <= DFA_MAX_STATES) {
            return arena_copy(job->arena, &dfa, 1, sizeof dfa);
        }
        excess = EXCESS_STATES;
    }
    excess_report(job->diagnostics, job->grammar->tokens, &job->subsets, excess);
    return NULL;
}

static void describe_tokens(const Job *job, Dfa *dfa) {
    Declarations tokens = job->grammar->tokens;
    numbers_append(job->arena, &dfa->is_plain, job->nfa.is_plain.items, tokens.count);
    dfa->is_delimited = numbers_zeroed(job->arena, tokens.count);
    for (size_t kind = TOKEN_EOF + 1; kind < tokens.count; kind++) {
        Shape shape = job->shapes[tokens.items[kind]->index];
        dfa->is_delimited.items[kind] = shape.has_range && shape.ends_with_literal;
    }
}

static void finish(const Job *job, Dfa *dfa) {
    InverseTransitions inverse = transitions_invert(job->scratch, dfa);
    prospects_describe(job->arena, dfa, inverse, job->grammar->tokens);
    describe_tokens(job, dfa);
    dfa->contexts = job->contexts;
    dfa->empty_skips = empty_skips_find(job->arena, job->lexicons, job->grammar->tokens);
    if (irregular_has_any(job->grammar->tokens)) {
        irregular_describe(job->arena, dfa, &job->nfa, job->lexicons, job->grammar->tokens);
    }
    contested_mark(dfa, job->grammar->tokens);
    Linter linter = {.arena = job->scratch,
                     .diagnostics = job->diagnostics,
                     .grammar = job->grammar,
                     .shapes = job->shapes,
                     .dfa = dfa,
                     .lexicons = job->lexicons,
                     .stops = prospects_find_stops(job->scratch, dfa, inverse),
                     .beaten_by = job->subsets.beaten_by};
    line_ends_report(&linter);
    lints_report(&linter);
}

const Dfa *lexer_build(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics) {
    if (!grammar->soundness.tokens) {
        return NULL;
    }
    size_t earlier_errors = diagnostics->error_count;
    Arena scratch = {0};
    Job job = {.arena = arena, .scratch = &scratch, .grammar = grammar, .diagnostics = diagnostics};
    Dfa *dfa = read_patterns(&job) ? build_minimal_dfa(&job) : NULL;
    if (dfa) {
        finish(&job, dfa);
    }
    arena_free(&scratch);
    return diagnostics->error_count == earlier_errors ? dfa : NULL;
}

const Dfa *lexer_build_alone(Arena *arena, const Grammar *grammar, const Declaration *token) {
    Declaration only = *token;
    only.kind = 1;
    only.modes.count = 0;
    only.after.count = 0;
    only.is_contextual = false;
    Declaration *tokens[] = {NULL, &only};
    Grammar alone = *grammar;
    alone.tokens = (Declarations){tokens, COUNT_OF(tokens), COUNT_OF(tokens)};
    alone.modes.count = 1;
    alone.layout = NULL;
    Diagnostics ignored = {.arena = arena};
    return lexer_build(arena, &alone, &ignored);
}
