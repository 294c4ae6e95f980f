#include "lexer/excess.h"

enum {
    // The latest states show the trouble as well as all would, in far less time and memory.
    SAMPLED_THREADS = 1 << 20,
    // A token is to blame alone if its own threads tell apart one in so many states.
    GUILTY_SHARE = 4,
};

// Counts for each token the states that it would have in a lexer of its own.
typedef struct Census {
    Arena *arena;
    const Threads *threads;
    Numbers *parts; // By kind: its threads in the state in hand.
    Interner known_parts;
    Numbers part_counts, thread_counts; // By kind.
    size_t state_count, thread_count;
} Census;

static void count_state(Census *census, Numbers members) {
    for (size_t i = 0; i < members.count; i++) {
        uint32_t kind = threads_node(census->threads, members.items[i]).token;
        numbers_push(census->arena, &census->parts[kind], members.items[i]);
    }
    for (size_t i = 0; i < members.count; i++) {
        uint32_t kind = threads_node(census->threads, members.items[i]).token;
        Numbers *part = &census->parts[kind];
        bool is_new = false;
        if (part->count > 0) {
            interner_add_numbers(&census->known_parts, *part, &is_new);
        }
        census->part_counts.items[kind] += is_new;
        census->thread_counts.items[kind] += is_new ? (uint32_t)part->count : 0;
        part->count = 0;
    }
    census->state_count++;
    census->thread_count += members.count;
}

static Census take_census(Arena *arena, const Subsets *subsets, size_t kind_count) {
    Census census = {.arena = arena,
                     .threads = &subsets->threads,
                     .parts = ARENA_ARRAY(arena, Numbers, kind_count),
                     .known_parts = {.arena = arena},
                     .part_counts = numbers_zeroed(arena, kind_count),
                     .thread_counts = numbers_zeroed(arena, kind_count)};
    uint32_t state = subsets->draft.state_count;
    while (state > 0 && census.thread_count < SAMPLED_THREADS) {
        count_state(&census, subsets_threads(subsets, --state));
    }
    return census;
}

static uint32_t index_of_largest(Numbers counts, uint32_t fallback) {
    uint32_t largest = fallback;
    for (uint32_t i = 0; i < counts.count; i++) {
        if (counts.items[i] > counts.items[largest]) {
            largest = i;
        }
    }
    return largest;
}

static const char *describe_limit(Arena *arena, const Subsets *subsets, Excess excess) {
    if (excess == EXCESS_STATES) {
        return string_format(arena, "more than %d lexer states", DFA_MAX_STATES);
    }
    if (excess == EXCESS_TRANSITIONS) {
        return string_format(arena, "a lexer table of more than %d entries (%u for each state)",
                             SUBSETS_MAX_TRANSITIONS, subsets->draft.class_count);
    }
    return "more work than the lexer's limit allows";
}

static void explain(Diagnostic *error, bool has_parallel_paths) {
    if (has_parallel_paths) {
        diagnostic_note(error, "its parts can match the same text in many ways, and the lexer "
                               "needs a state for each combination of them");
        diagnostic_help(error,
                        "make each loop or optional part stop at a character that it cannot "
                        "take itself, or match more loosely and check the text after parsing");
    } else {
        diagnostic_note(error, "the lexer needs a state for each character that it must count");
        diagnostic_help(error, "repeat with `*` or `+`, and check the length after parsing");
    }
}

static void explain_together(Diagnostic *error, Excess excess) {
    if (excess == EXCESS_TRANSITIONS) {
        diagnostic_note(error, "each state has an entry for each class of characters that the "
                               "tokens tell apart");
    } else {
        diagnostic_note(error, "the lexer follows all tokens of a mode at once, and needs a state "
                               "for each combination of places in them");
    }
    diagnostic_help(error, "match a general form, and tell the cases apart after parsing");
}

void excess_report(Diagnostics *diagnostics, Declarations tokens, const Subsets *subsets,
                   Excess excess) {
    Arena scratch = {0};
    Census census = take_census(&scratch, subsets, tokens.count);
    Numbers shares = excess == EXCESS_WORK ? census.thread_counts : census.part_counts;
    uint32_t kind = index_of_largest(shares, subsets->threads.latest_token);
    const Declaration *token = tokens.items[kind];
    const char *limit = describe_limit(&scratch, subsets, excess);
    uint32_t part_count = census.part_counts.items[kind];
    if (part_count < census.state_count / GUILTY_SHARE) {
        explain_together(
            diagnostics_error(diagnostics, token->name_span,
                              "the tokens together need %s; `%s` has the largest share", limit,
                              token->name),
            excess);
    } else {
        explain(diagnostics_error(diagnostics, token->name_span, "token `%s` needs %s", token->name,
                                  limit),
                excess == EXCESS_WORK || census.thread_counts.items[kind] > 3 * part_count);
    }
    arena_free(&scratch);
}

void excess_report_alphabet(Diagnostics *diagnostics, const Declaration *token) {
    Diagnostic *error = diagnostics_error(
        diagnostics, token->name_span,
        "the tokens up to `%s` have too many different sets of characters", token->name);
    diagnostic_note(error, "thousands of wide ranges or negations overlap, each in its own way");
}
