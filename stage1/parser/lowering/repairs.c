// What recovery may insert in each state. These moves pay no heed to the lookahead.
#include "parser/lowering/lowering.h"

enum {
    MAX_REPAIRS = 24, // For one state.
    MAX_PATHS = 96,   // Explored for one state.
};

typedef struct Repair {
    uint32_t move, token, phrase;
} Repair;

typedef struct RepairSearch {
    Lowering *lowering;
    size_t start; // The state's first repair.
    size_t paths;
} RepairSearch;

static void store_repair(Lowering *lowering, Repair repair) {
    numbers_push(lowering->arena, &lowering->tables->repair_move, repair.move);
    numbers_push(lowering->arena, &lowering->tables->repair_token, repair.token);
    numbers_push(lowering->arena, &lowering->tables->repair_phrase, repair.phrase);
}

static bool is_modal(const Tables *tables, uint32_t token) {
    uint32_t brackets = tables->token_traits.items[token] & (TRAIT_OPENS | TRAIT_CLOSES);
    return (tables->token_flags.items[token] & FLAG_MODAL) != 0 || brackets != 0;
}

// Tokens that make the same move are as good as each other, unless they change modes.
static bool is_known(const RepairSearch *search, uint32_t move, uint32_t token) {
    const Tables *tables = search->lowering->tables;
    for (size_t i = search->start; i < tables->repair_move.count; i++) {
        uint32_t other = tables->repair_token.items[i];
        if (tables->repair_move.items[i] == move &&
            (other == token || (!is_modal(tables, other) && !is_modal(tables, token)))) {
            return true;
        }
    }
    return false;
}

static bool has_room(const RepairSearch *search) {
    return search->paths < MAX_PATHS &&
           search->lowering->tables->repair_move.count - search->start < MAX_REPAIRS;
}

static void add_insertions(RepairSearch *search, const Path *path) {
    Lowering *lowering = search->lowering;
    uint32_t move = path_finish(lowering, path);
    size_t tried = 0;
    const State *expect = path_state(lowering, path);
    BITSET_EACH(token, expect->first) {
        if (expect->soft.words && bitset_has(expect->soft, token)) {
            continue;
        }
        if (!has_room(search) || tried++ == MAX_REPAIRS) {
            return;
        }
        if (!is_known(search, move, token)) {
            store_repair(lowering,
                         (Repair){move, token, lowering_phrase_of_path(lowering, path, token)});
        }
    }
}

static void explore(RepairSearch *search, Path path);

// To waive a test inserts the kind of a lex failure, which is worth nothing and changes no mode.
static void explore_test(RepairSearch *search, Path path) {
    Lowering *lowering = search->lowering;
    uint32_t move = path_waive_test(lowering, &path);
    uint32_t nothing = lowering->tables->token_count;
    if (has_room(search) && !is_known(search, move, nothing)) {
        store_repair(lowering,
                     (Repair){move, nothing, lowering_phrase_of_test(lowering, path.state)});
    }
    if (!lowering_test_ends_list(path_state(lowering, &path))) {
        path_pass_test(lowering, &path);
        explore(search, path);
    }
}

static void explore(RepairSearch *search, Path path) {
    path_advance(search->lowering, &path, false);
    const State *state = path_state(search->lowering, &path);
    search->paths++;
    if (state->op == OP_EXPECT && path.state != STATE_END) {
        add_insertions(search, &path);
    } else if (state->condition != CONDITION_TRUE && path.length < MAX_PATH) {
        explore_test(search, path);
    } else if (state->op == OP_DECIDE && path.length < MAX_PATH) {
        for (size_t i = 0; i < state->decision->alternatives.count && has_room(search); i++) {
            Path further = path;
            path_take_alternative(&further, &state->decision->alternatives.items[i]);
            explore(search, further);
        }
    }
}

static const Alternative *shortest_alternative(const Automaton *automaton, const State *decide) {
    const Alternative *alternative = decide->decision->alternatives.items;
    while (automaton->states.items[alternative->state].shortest != decide->shortest) {
        alternative++;
    }
    return alternative;
}

// It takes each test to hold.
static Path shortest_path(const Lowering *lowering, uint32_t state) {
    Path path = {.state = state};
    path_advance(lowering, &path, false);
    while (path.length < MAX_PATH) {
        const State *here = path_state(lowering, &path);
        if (here->op == OP_DECIDE) {
            path_take_alternative(&path, shortest_alternative(lowering->automaton, here));
        } else if (here->condition != CONDITION_TRUE) {
            path_pass_test(lowering, &path);
        } else {
            break;
        }
        path_advance(lowering, &path, false);
    }
    return path;
}

// The shortest ending's token comes first, so that it wins a tie. The end of input is left out,
// since no repair inserts it.
void lowering_add_repairs(Lowering *lowering, uint32_t state) {
    Tables *tables = lowering->tables;
    RepairSearch search = {lowering, tables->repair_move.count, 0};
    Path ending = shortest_path(lowering, state);
    bool ends_input = ending.state == STATE_END;
    uint32_t move = ends_input && state != STATE_END ? path_jump(lowering, &ending)
                                                     : path_finish(lowering, &ending);
    bool inserts = tables->move_type.items[move] == MOVE_TAKE && !ends_input;
    if (inserts) {
        add_insertions(&search, &ending);
    }
    explore(&search, (Path){.state = state});
    numbers_push(lowering->arena, &tables->state_ending, inserts ? search.start : 0);
    numbers_push(lowering->scratch, &lowering->bare_endings, inserts ? 0 : move);
    numbers_push(lowering->arena, &tables->state_repairs, tables->repair_move.count);
}

void lowering_add_endings(Lowering *lowering) {
    Tables *tables = lowering->tables;
    Numbers repair_of_move = numbers_zeroed(lowering->scratch, tables->move_type.count);
    for (size_t state = 0; state < tables->state_count; state++) {
        uint32_t move = lowering->bare_endings.items[state];
        if (move != 0 && repair_of_move.items[move] == 0) {
            store_repair(lowering, (Repair){move, TOKEN_EOF, 0});
            repair_of_move.items[move] = (uint32_t)tables->repair_move.count;
        }
        if (move != 0) {
            tables->state_ending.items[state] = repair_of_move.items[move] - 1;
        }
    }
}
