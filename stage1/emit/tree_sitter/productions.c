#include "emit/tree_sitter/productions.h"

typedef struct Way {
    Numbers variables;
    Numbers spelling; // Its atoms, loops and marks, which tell it from the other ways.
    Mark precedence;
} Way;

typedef VEC(Way) Ways;

typedef struct Flattener {
    Arena *arena;
    const Syntax *syntax;
    Productions *result;
    Interner loops; // Numbered after the symbols.
    const Declaration *owner;
} Flattener;

static Ways ways_of(Flattener *flattener, TermId term);

static uint32_t variable_of_loop(Flattener *flattener, TermId loop) {
    bool is_new = false;
    uint32_t number = interner_add(&flattener->loops, &loop, sizeof loop, &is_new);
    if (is_new) {
        VEC_PUSH(flattener->arena, &flattener->result->variables,
                 (Variable){.loop = loop, .owner = flattener->owner});
    }
    return (uint32_t)flattener->syntax->symbols.count + number;
}

static Ways one_way(Arena *arena, Way way) {
    Ways ways = {0};
    VEC_PUSH(arena, &ways, way);
    return ways;
}

static Ways one_step(Arena *arena, uint32_t variable, TermId term) {
    Way way = {0};
    numbers_push(arena, &way.variables, variable);
    numbers_push(arena, &way.spelling, term);
    return one_way(arena, way);
}

static void extend(Arena *arena, Way *way, Way more) {
    numbers_append(arena, &way->variables, more.variables.items, more.variables.count);
    numbers_append(arena, &way->spelling, more.spelling.items, more.spelling.count);
}

// A head with one tail grows in place, so that a long sequence takes linear time.
static Ways multiply(Arena *arena, Ways heads, Ways tails) {
    Ways ways = {0};
    for (size_t i = 0; i < heads.count; i++) {
        for (size_t j = 0; j < tails.count; j++) {
            Way way = heads.items[i];
            if (tails.count > 1) {
                way = (Way){0};
                extend(arena, &way, heads.items[i]);
            }
            extend(arena, &way, tails.items[j]);
            VEC_PUSH(arena, &ways, way);
        }
    }
    return ways;
}

static Ways ways_of_sequence(Flattener *flattener, Numbers parts) {
    Ways ways = one_way(flattener->arena, (Way){0});
    for (size_t i = 0; i < parts.count; i++) {
        ways = multiply(flattener->arena, ways, ways_of(flattener, parts.items[i]));
    }
    return ways;
}

static Ways ways_of_choice(Flattener *flattener, Numbers parts) {
    Ways ways = {0};
    for (size_t i = 0; i < parts.count; i++) {
        Ways more = ways_of(flattener, parts.items[i]);
        for (size_t j = 0; j < more.count; j++) {
            VEC_PUSH(flattener->arena, &ways, more.items[j]);
        }
    }
    return ways;
}

static Ways ways_of_mark(Flattener *flattener, Term marked) {
    Mark mark = syntax_mark(flattener->syntax, marked.value);
    Ways ways = ways_of(flattener, marked.parts.items[0]);
    for (size_t i = 0; i < ways.count; i++) {
        numbers_push(flattener->arena, &ways.items[i].spelling, TERM_MANY + marked.value);
        if (mark_is_precedence(mark)) {
            ways.items[i].precedence = mark;
        }
    }
    return ways;
}

static Ways ways_of(Flattener *flattener, TermId term) {
    Term whole = term_get(&flattener->syntax->terms, syntax_resolve(flattener->syntax, term));
    switch (whole.kind) {
    case TERM_SEQUENCE:
        return ways_of_sequence(flattener, whole.parts);
    case TERM_CHOICE:
        return ways_of_choice(flattener, whole.parts);
    case TERM_MARK:
        return ways_of_mark(flattener, whole);
    case TERM_LOOP:
        return one_step(flattener->arena, variable_of_loop(flattener, term), term);
    default:
        return one_step(flattener->arena, flattener->syntax->symbols.items[whole.value].original,
                        term);
    }
}

static uint32_t add_items(Flattener *flattener, Item model, Numbers variables) {
    uint32_t start = (uint32_t)flattener->result->items.count;
    for (size_t i = 0; i <= variables.count; i++) {
        model.next = i < variables.count ? variables.items[i] : ITEM_DONE;
        VEC_PUSH(flattener->arena, &flattener->result->items, model);
    }
    return start;
}

// Like tree-sitter, it keeps one of several ways that are spelled alike.
static void add_productions(Flattener *flattener, Item model, Ways ways) {
    Interner seen = {.arena = flattener->arena};
    for (size_t i = 0; i < ways.count; i++) {
        bool is_new = false;
        interner_add_numbers(&seen, ways.items[i].spelling, &is_new);
        if (is_new && ways.items[i].variables.count > 0) {
            model.precedence = ways.items[i].precedence;
            uint32_t start = add_items(flattener, model, ways.items[i].variables);
            numbers_push(flattener->arena,
                         &flattener->result->variables.items[model.variable].starts, start);
        }
    }
}

static void flatten_variable(Flattener *flattener, uint32_t number) {
    Variable variable = flattener->result->variables.items[number];
    flattener->owner = variable.owner;
    TermId body = TERM_NOTHING;
    if (variable.loop == TERM_NOTHING) {
        body = flattener->syntax->symbols.items[number].body;
    } else {
        body = term_get(&flattener->syntax->terms, variable.loop).parts.items[0];
        add_productions(
            flattener, (Item){.variable = number, .joins_repeats = true},
            one_way(flattener->arena, (Way){.variables = {(uint32_t[]){number, number}, 2, 2}}));
    }
    add_productions(flattener, (Item){.variable = number}, ways_of(flattener, body));
}

// tree-sitter makes no new variable for a loop that is all of a hidden rule.
static Variable variable_of_symbol(const Syntax *syntax, Symbol symbol) {
    bool is_loop = symbol.name && symbol.name[0] == '_' &&
                   term_get(&syntax->terms, syntax_resolve(syntax, symbol.body)).kind == TERM_LOOP;
    return (Variable){.loop = is_loop ? symbol.body : TERM_NOTHING, .owner = symbol.owner};
}

static void find_first_sets(Arena *arena, const Syntax *syntax, Productions *productions) {
    Variable *variables = productions->variables.items;
    Numbers *users = ARENA_ARRAY(arena, Numbers, productions->variables.count);
    Numbers queue = {0};
    for (size_t i = 0; i < productions->variables.count; i++) {
        variables[i].first = bitset_new(arena, syntax->grammar->tokens.count);
        if (i < syntax->symbols.count && syntax->symbols.items[i].pattern) {
            bitset_add(variables[i].first, variables[i].owner->kind);
            numbers_push(arena, &queue, i);
        }
        for (size_t j = 0; j < variables[i].starts.count; j++) {
            numbers_push(arena, &users[productions->items.items[variables[i].starts.items[j]].next],
                         i);
        }
    }
    for (size_t next = 0; next < queue.count; next++) {
        uint32_t used = queue.items[next];
        for (size_t i = 0; i < users[used].count; i++) {
            if (bitset_unite(variables[users[used].items[i]].first, variables[used].first)) {
                numbers_push(arena, &queue, users[used].items[i]);
            }
        }
    }
}

Productions productions_of(Arena *arena, const Syntax *syntax) {
    Productions productions = {0};
    Flattener flattener = {
        .arena = arena, .syntax = syntax, .result = &productions, .loops = {.arena = arena}};
    for (size_t i = 0; i < syntax->symbols.count; i++) {
        VEC_PUSH(arena, &productions.variables,
                 variable_of_symbol(syntax, syntax->symbols.items[i]));
    }
    for (uint32_t i = 0; i < productions.variables.count; i++) {
        flatten_variable(&flattener, i);
    }
    uint32_t root = syntax->root;
    productions.start = add_items(&flattener, (Item){.variable = root}, (Numbers){&root, 1, 1});
    find_first_sets(arena, syntax, &productions);
    return productions;
}
