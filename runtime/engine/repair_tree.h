// The places that a repair can get to by inserting tokens. An insertion is a list of moves, and is
// never predicted again: a `@greedy` loop could swallow its tokens for ever.
#ifndef PSN_ENGINE_REPAIR_TREE_H_INCLUDED
#define PSN_ENGINE_REPAIR_TREE_H_INCLUDED

#include "commit.h"

enum {
    // The node that inserts nothing.
    ROOT_NODE = 0,
    // So many tokens of the shortest ending are inserted by one repair.
    MAX_ENDING = 32,
    MAX_OPEN_STATES = 16,
};

// The way to it from its parent: some moves of the shortest ending that take no token, and then
// an entry of the repair tables.
typedef struct {
    uint32_t parent, ending_moves, repair;
} RepairNode;

// A state that the parser can get to with no token, by so many moves of the shortest ending.
typedef struct {
    uint32_t state, ending_moves;
} OpenState;

typedef struct {
    const Tables *tables;
    ARRAY_OF(RepairNode) nodes;
    // The nodes from 1 up to this one lie along the shortest ending.
    uint32_t last_ending;
    // The nodes on the way to one, last first.
    Numbers path;
    // The node that is being visited, and the parser as it would be there.
    uint32_t visited;
    Configuration configuration;
    // @if modes
    Overlay modes;
    // Whether the way there changes the modes, the context or the layout.
    bool changes_lexer;
    // @end
    // Whether the way there pushes a mode, and does not pop it.
    bool opens_mode;
    // @if contexts
    uint32_t context;
    // @end
    // @if layout
    Indentation indentation;
    // @end
    // Those of that node, innermost first.
    ARRAY_OF(OpenState) open_states;
    // So many frames of the stack lie beyond a test that has failed. The root gets to none of them.
    uint32_t barred_frames;
    // How many moves may lead to one token.
    uint32_t move_limit;
    // All that recovery has spent in this parse.
    uint64_t work;
} RepairTree;

// The first move of the shortest way from a state to the end of its rule.
static uint32_t ending_move(const Tables *tables, uint32_t state) {
    return tables->repair_move[tables->state_ending[state]];
}

static bool needs_token(const Tables *tables, uint32_t state) {
    return tables->move_type[ending_move(tables, state)] == MOVE_TAKE;
}

// Lists the nodes from `last` back to `start`, or to the root if `start` is not on the way.
// Returns where the list ends.
static uint32_t repair_tree_trace_path(RepairTree *tree, uint32_t last, uint32_t start) {
    uint32_t node = last;
    CLEAR(tree->path);
    while (node != start && node != ROOT_NODE) {
        PUSH(tree->path, node);
        node = tree->nodes.items[node].parent;
    }
    return node;
}

static void repair_tree_visit_root(RepairTree *tree, const Machine *machine) {
    tree->visited = ROOT_NODE;
    tree->opens_mode = false;
    tree->configuration.state = machine->state;
    overlay_reset(&tree->configuration.stack, machine->stack.count);
    // @if modes
    overlay_reset(&tree->modes, machine->lookahead.modes.count);
    tree->changes_lexer = false;
    // @end
    // @if contexts
    tree->context = machine->lookahead.context;
    // @end
    // @if layout
    tree->indentation = machine->lookahead.layout.settled;
    // @end
}

static void repair_tree_descend(RepairTree *tree, const Numbers *stack, RepairNode child) {
    const Tables *tables = tree->tables;
    for (uint32_t i = 0; i < child.ending_moves; i++) {
        uint32_t move = ending_move(tables, tree->configuration.state);
        configuration_follow(&tree->configuration, tables, stack, move);
    }
    configuration_follow(&tree->configuration, tables, stack, tables->repair_move[child.repair]);
    // @if modes
    uint32_t kind = tables->repair_token[child.repair];
    if ((tables->token_flags[kind] & FLAG_MODAL) != 0) {
        overlay_apply_mode_actions(&tree->modes, tables, kind);
        tree->changes_lexer = true;
        tree->opens_mode = tree->modes.own.count > 0;
    }
    // @end
}

// @if contexts
static void repair_tree_follow_context(RepairTree *tree, Machine *machine, uint32_t kind) {
    tree->context = context_after(tree->tables, tree->context, kind);
    tree->changes_lexer = tree->changes_lexer || tree->context != machine->lookahead.context;
    // @if layout
    tree->indentation = layout_state_insert(&machine->lookahead.layout, tree->indentation, kind);
    tree->changes_lexer = tree->changes_lexer || is_layout_token(tree->tables, kind);
    // @end
}
// @end

static void repair_tree_visit(RepairTree *tree, Machine *machine, uint32_t node) {
    if (repair_tree_trace_path(tree, node, tree->visited) == ROOT_NODE) {
        repair_tree_visit_root(tree, machine);
    }
    while (tree->path.count > 0) {
        RepairNode child = tree->nodes.items[LAST(tree->path)];
        DROP_LAST(tree->path);
        repair_tree_descend(tree, &machine->stack, child);
        // @if contexts
        repair_tree_follow_context(tree, machine, tree->tables->repair_token[child.repair]);
        // @end
    }
    tree->visited = node;
}

// Of a state that comes twice, the inner one counts. Room is left for the outermost.
static void repair_tree_add_open_state(RepairTree *tree, uint32_t state, uint32_t ending_moves) {
    for (uint32_t i = 0; i < tree->open_states.count; i++) {
        if (tree->open_states.items[i].state == state) {
            return;
        }
    }
    if (tree->open_states.count + 1 < MAX_OPEN_STATES) {
        OpenState inner = {state, ending_moves};
        PUSH(tree->open_states, inner);
    }
}

// Lists the states that can take a token at a node, and returns the last: the first that needs a
// token, unless the limit on moves comes before it.
static OpenState repair_tree_find_open_states(RepairTree *tree, Machine *machine, uint32_t node) {
    const Tables *tables = tree->tables;
    repair_tree_visit(tree, machine, node);
    configuration_copy_from(&machine->planned, &tree->configuration);
    CLEAR(tree->open_states);
    uint32_t state = machine->planned.state;
    uint32_t moves = 0;
    while (!needs_token(tables, state) && moves < tree->move_limit) {
        bool is_barred = node == ROOT_NODE && machine->planned.stack.shared < tree->barred_frames;
        if (!is_barred && tables->state_expects[state] != tables->state_expects[state + 1]) {
            repair_tree_add_open_state(tree, state, moves);
        }
        uint32_t move = ending_move(tables, state);
        configuration_follow(&machine->planned, tables, &machine->stack, move);
        state = machine->planned.state;
        moves++;
    }
    OpenState outermost = {state, moves};
    if (node != ROOT_NODE || machine->planned.stack.shared >= tree->barred_frames ||
        tree->open_states.count == 0) {
        PUSH(tree->open_states, outermost);
    }
    tree->work += moves;
    return outermost;
}

static void repair_tree_add_node(RepairTree *tree, uint32_t parent, uint32_t ending_moves,
                                 uint32_t repair) {
    RepairNode node = {parent, ending_moves, repair};
    PUSH(tree->nodes, node);
}

// Gives a node a child for each token that can be inserted there. What an outer rule wants comes
// first: a missing `,` is likelier than a missing operator.
static void repair_tree_add_insertions(RepairTree *tree, Machine *machine, uint32_t parent) {
    const Tables *tables = tree->tables;
    repair_tree_find_open_states(tree, machine, parent);
    while (tree->open_states.count > 0) {
        OpenState outer = LAST(tree->open_states);
        DROP_LAST(tree->open_states);
        uint32_t end = tables->state_repairs[outer.state + 1];
        for (uint32_t repair = tables->state_repairs[outer.state]; repair < end; repair++) {
            repair_tree_add_node(tree, parent, outer.ending_moves, repair);
        }
    }
}

// Whether a child of the root inserts the first token of the shortest ending.
static bool repair_tree_is_needed(const RepairTree *tree, uint32_t node) {
    return tree->last_ending > 0 && tree->nodes.items[node].repair == tree->nodes.items[1].repair;
}

// Begins anew: with the root, then a node after each token of the shortest ending.
static void repair_tree_restart(RepairTree *tree, Machine *machine) {
    CLEAR(tree->nodes);
    tree->last_ending = ROOT_NODE;
    repair_tree_add_node(tree, ROOT_NODE, 0, 0);
    repair_tree_visit_root(tree, machine);
    while (tree->last_ending < MAX_ENDING && !machine_is_stopped(machine)) {
        OpenState last = repair_tree_find_open_states(tree, machine, tree->last_ending);
        if (last.state == STATE_END || !needs_token(tree->tables, last.state)) {
            return;
        }
        uint32_t repair = tree->tables->state_ending[last.state];
        repair_tree_add_node(tree, tree->last_ending, last.ending_moves, repair);
        tree->last_ending++;
    }
}

#endif
