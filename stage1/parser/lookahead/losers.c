// A proof goes along each way of the later alternative, and keeps the set of places at which the
// earlier ones can be by then. A way is covered once it is in one of those places. Where both call
// the same rule they pass it as if it were a token, so recursion does not make the proof endless.
#include "parser/lookahead/losers.h"

#include "parser/lookahead/config_sets.h"

enum {
    MAX_PROOF_WORK = 20000,
    MAX_GRAMMAR_WORK = 1500000,
};

// Where the later alternative is, on one stack, and the number of the earlier ones' kernel.
typedef struct Claim {
    uint32_t state, stack, kernel;
} Claim;

typedef struct Proof {
    ConfigSets sets;
    Interner kernels, claims;
    VEC(Configs) reached; // By kernel: all that it leads to with no token, once that is needed.
    VEC(Claim) pending;
    Configs draft;
} Proof;

static const State *state_at(const Proof *proof, uint32_t state) {
    return &proof->sets.automaton->states.items[state];
}

static void claim(Proof *proof, uint32_t state, uint32_t stack, uint32_t kernel) {
    Claim wanted = {state, stack, kernel};
    bool is_new = false;
    interner_add(&proof->claims, &wanted, sizeof wanted, &is_new);
    if (is_new) {
        VEC_PUSH(proof->sets.arena, &proof->pending, wanted);
    }
}

// With the draft as the kernel. Returns false if that is empty.
static bool claim_with_draft(Proof *proof, uint32_t state, uint32_t stack) {
    if (proof->draft.count == 0) {
        return false;
    }
    size_t size = proof->draft.count * sizeof(Config);
    uint32_t kernel = interner_add(&proof->kernels, proof->draft.items, size, NULL);
    if (kernel == proof->reached.count) {
        VEC_PUSH(proof->sets.arena, &proof->reached, (Configs){0});
    }
    claim(proof, state, stack, kernel);
    proof->draft.count = 0;
    return true;
}

// A way that has passed a test covers nothing, since the test may fail.
static Configs without_conditions(Proof *proof, Configs all) {
    Configs sure = {0};
    VEC_RESERVE(proof->sets.arena, &sure, all.count);
    for (size_t i = 0; i < all.count; i++) {
        if (all.items[i].condition == CONDITION_TRUE) {
            sure.items[sure.count++] = all.items[i];
        }
    }
    return sure;
}

static Configs reached_from(Proof *proof, uint32_t kernel) {
    if (!proof->reached.items[kernel].items) {
        InternedKey key = proof->kernels.keys.items[kernel];
        size_t count = key.size / sizeof(Config);
        config_sets_walk(&proof->sets, (Configs){(Config *)key.bytes, count, count}, false);
        proof->reached.items[kernel] = without_conditions(proof, proof->sets.room.reached);
    }
    proof->sets.work += proof->reached.items[kernel].count / 8;
    return proof->reached.items[kernel];
}

static bool is_covered(Proof *proof, Claim current) {
    Configs reached = reached_from(proof, current.kernel);
    for (size_t i = 0; i < reached.count; i++) {
        if (reached.items[i].state == current.state) {
            return stacks_overlap(&proof->sets.stacks, reached.items[i].stack, current.stack);
        }
    }
    return false;
}

// Goes on after a token, or after a routine. Returns false if no earlier alternative can.
static bool pass_symbol(Proof *proof, Claim current, Op op, uint32_t symbol) {
    Configs reached = reached_from(proof, current.kernel);
    for (size_t i = 0; i < reached.count; i++) {
        const State *state = state_at(proof, reached.items[i].state);
        if (state->op == op &&
            (op == OP_CALL ? state->callee == symbol : bitset_has(state->first, symbol))) {
            VEC_PUSH(proof->sets.arena, &proof->draft,
                     (Config){0, state->next, reached.items[i].stack, CONDITION_TRUE});
        }
    }
    return claim_with_draft(proof, state_at(proof, current.state)->next, current.stack);
}

static bool pass_tokens(Proof *proof, Claim current) {
    BITSET_EACH(token, state_at(proof, current.state)->first) {
        if (!pass_symbol(proof, current, OP_EXPECT, token)) {
            return false;
        }
    }
    return true;
}

static void pass_call(Proof *proof, Claim current, const State *call) {
    if (!pass_symbol(proof, current, OP_CALL, call->callee)) {
        uint32_t entry = proof->sets.automaton->routines.items[call->callee].entry;
        claim(proof, entry, config_sets_push(&proof->sets, current.stack, call->next),
              current.kernel);
    }
}

// Replaces a claim by those that would prove it. Returns false if it is wrong.
static bool reduce(Proof *proof, Claim current) {
    const State *state = state_at(proof, current.state);
    if (state->op == OP_EXPECT) {
        return pass_tokens(proof, current);
    }
    if (state->op == OP_CALL) {
        pass_call(proof, current, state);
    } else if (state->op == OP_RETURN) {
        Frame top = config_sets_top(&proof->sets, current.stack);
        claim(proof, top.state, top.below, current.kernel);
    } else if (state->op == OP_DECIDE) {
        for (size_t i = 0; i < state->decision->alternatives.count; i++) {
            claim(proof, state->decision->alternatives.items[i].state, current.stack,
                  current.kernel);
        }
    } else {
        claim(proof, state->next, current.stack, current.kernel);
    }
    return true;
}

static bool can_go_on(const Proof *proof) {
    return proof->sets.work <= MAX_PROOF_WORK && !proof->sets.loses_ways;
}

// The routine returns to the end of input, so the proof holds whatever has called it.
static bool prove_loss(Proof *proof, size_t later) {
    const Alternative *alternatives = proof->sets.decision->alternatives.items;
    const State *entry = state_at(proof, alternatives[later].state);
    uint32_t stack = config_sets_push(&proof->sets, EMPTY_STACK, STATE_END);
    for (size_t i = 0; i < later; i++) {
        const State *other = state_at(proof, alternatives[i].state);
        if (other->shortest == 0 || bitset_overlaps(other->first, entry->first)) {
            VEC_PUSH(proof->sets.arena, &proof->draft,
                     (Config){0, alternatives[i].state, stack, CONDITION_TRUE});
        }
    }
    bool holds = claim_with_draft(proof, alternatives[later].state, stack);
    while (holds && proof->pending.count > 0 && can_go_on(proof)) {
        Claim current = VEC_POP(&proof->pending);
        proof->sets.work++;
        holds = is_covered(proof, current) || reduce(proof, current);
    }
    return holds && can_go_on(proof);
}

// An alternative as it is written. It has a copy for each use of its fragment.
typedef struct Written {
    Span span;
    const Declaration *rule;
    bool may_win;
} Written;

typedef struct Survey {
    const Automaton *automaton;
    Arena *arena;
    Interner spans;
    VEC(Written) written; // By number in `spans`.
    size_t work;
} Survey;

static bool always_loses(Survey *survey, const Decision *decision, size_t later) {
    Arena scratch = {0};
    Proof proof = {.sets = config_sets_new(&scratch, survey->automaton, decision),
                   .kernels = {.arena = &scratch},
                   .claims = {.arena = &scratch}};
    proof.sets.work_limit = MAX_PROOF_WORK;
    bool loses = prove_loss(&proof, later);
    survey->work += proof.sets.work;
    arena_free(&scratch);
    return loses;
}

static Written *find_written(Survey *survey, const Decision *decision, Span span) {
    uintptr_t key[] = {(uintptr_t)span.source, span.start, span.end};
    uint32_t number = interner_add(&survey->spans, key, sizeof key, NULL);
    if (number == survey->written.count) {
        VEC_PUSH(survey->arena, &survey->written, (Written){span, decision->rule, false});
    }
    return &survey->written.items[number];
}

static void survey_decision(Survey *survey, const Decision *decision, Bitset earlier) {
    bitset_clear(earlier);
    for (size_t i = 0; i < decision->alternatives.count; i++) {
        const Alternative *alternative = &decision->alternatives.items[i];
        bool begins_anew =
            bitset_unite(earlier, survey->automaton->states.items[alternative->state].first);
        if (alternative->expr) {
            Written *written = find_written(survey, decision, alternative->expr->span);
            written->may_win = written->may_win || begins_anew || !decision->is_ordered ||
                               survey->work > MAX_GRAMMAR_WORK ||
                               !always_loses(survey, decision, i);
        }
    }
}

static void report_loser(Written written, Diagnostics *diagnostics) {
    Diagnostic *warning = diagnostics_warning(
        diagnostics, written.span, "this alternative of `%s` can never win", written.rule->name);
    diagnostic_note(warning, "all that it matches is also matched by a way that is preferred");
    diagnostic_help(warning, "remove it, or put it before the alternative that hides it");
}

void losers_report(const Automaton *automaton, Diagnostics *diagnostics) {
    Arena scratch = {0};
    Survey survey = {automaton, &scratch, .spans = {.arena = &scratch}};
    Bitset earlier = automaton_token_set(automaton, &scratch);
    for (size_t i = 0; i < automaton->decisions.count; i++) {
        const Decision *decision = automaton->decisions.items[i];
        if (decision->kind != DECISION_REPEAT) {
            survey_decision(&survey, decision, earlier);
        }
    }
    for (size_t i = 0; i < survey.written.count; i++) {
        if (!survey.written.items[i].may_win) {
            report_loser(survey.written.items[i], diagnostics);
        }
    }
    arena_free(&scratch);
}
