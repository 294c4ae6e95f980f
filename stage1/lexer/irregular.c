#include "lexer/irregular.h"

typedef struct Exporter {
    Arena *arena;
    const Nfa *nfa;
    Irregulars *out;
    Interner sets; // Their numbers in the NFA.
} Exporter;

bool irregular_has_any(Declarations tokens) {
    for (size_t kind = TOKEN_EOF + 1; kind < tokens.count; kind++) {
        if (tokens.items[kind]->is_irregular) {
            return true;
        }
    }
    return false;
}

static uint32_t export_set(Exporter *exporter, uint32_t set) {
    Irregulars *out = exporter->out;
    bool is_new = false;
    uint32_t number = interner_add(&exporter->sets, &set, sizeof set, &is_new);
    Charset members = sets_members(&exporter->nfa->sets, set);
    for (size_t i = 0; i < members.count && is_new; i++) {
        numbers_push(exporter->arena, &out->set_bounds, members.items[i].first);
        numbers_push(exporter->arena, &out->set_bounds, members.items[i].last + 1);
    }
    if (is_new) {
        numbers_push(exporter->arena, &out->set_starts, out->set_bounds.count);
    }
    return number;
}

// A token's nodes keep their order, and its first moves from the index `from` to `to`.
typedef struct Shift {
    uint32_t from, to;
} Shift;

// A link that is not used is 0.
static uint32_t shifted(uint32_t link, Shift shift) {
    return link >= shift.from ? link - shift.from + shift.to : 0;
}

static void export_node(Exporter *exporter, Node node, Shift shift) {
    uint32_t other =
        node.kind == NODE_TAKE ? export_set(exporter, node.other) : shifted(node.other, shift);
    numbers_push(exporter->arena, &exporter->out->node_kind, node.kind);
    numbers_push(exporter->arena, &exporter->out->node_next, shifted(node.next, shift));
    numbers_push(exporter->arena, &exporter->out->node_other, other);
}

static void export_tokens(Exporter *exporter, Declarations tokens) {
    const Nfa *nfa = exporter->nfa;
    Irregulars *out = exporter->out;
    uint32_t node = 0;
    out->token_nodes = numbers_zeroed(exporter->arena, 2);
    for (uint32_t kind = TOKEN_EOF + 1; kind < tokens.count; kind++) {
        bool is_irregular = tokens.items[kind]->is_irregular;
        Shift shift = {node, (uint32_t)out->node_kind.count};
        for (; node < nfa->nodes.count && nfa->nodes.items[node].token == kind; node++) {
            if (is_irregular) {
                export_node(exporter, nfa->nodes.items[node], shift);
            }
        }
        if (is_irregular) {
            Node entry = {.kind = NODE_ROUND, .next = nfa->start.items[kind]};
            export_node(exporter, entry, shift);
        }
        numbers_push(exporter->arena, &out->token_nodes, out->node_kind.count);
    }
}

static void list_tokens(Arena *arena, Irregulars *out, Lexicons lexicons, Declarations tokens) {
    numbers_push(arena, &out->mode_tokens, 0);
    for (size_t i = 0; i < lexicons.count; i++) {
        for (size_t j = 0; j < lexicons.items[i].count; j++) {
            uint32_t kind = lexicons.items[i].items[j];
            if (tokens.items[kind]->is_irregular) {
                numbers_push(arena, &out->tokens, kind);
            }
        }
        numbers_push(arena, &out->mode_tokens, out->tokens.count);
    }
}

void irregular_describe(Arena *arena, Dfa *dfa, const Nfa *nfa, Lexicons lexicons,
                        Declarations tokens) {
    Arena scratch = {0};
    Irregulars *out = &dfa->irregulars;
    numbers_append(arena, &out->regular_start, dfa->mode_start.items + lexicons.count,
                   lexicons.count);
    dfa->mode_start.count = lexicons.count;
    list_tokens(arena, out, lexicons, tokens);
    numbers_push(arena, &out->set_starts, 0);
    export_tokens(&(Exporter){arena, nfa, out, {.arena = &scratch}}, tokens);
    arena_free(&scratch);
}
