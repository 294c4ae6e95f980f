#include "emit/tree_sitter/productions.h"

typedef struct Way {
    Numbers variables;
    Numbers precedences; // For each of those, the number of its mark, or NO_PRECEDENCE.
    Numbers spelling;    // Its atoms, loops and marks, which tell it from the other ways.
} Way;

#define NO_PRECEDENCE UINT32_MAX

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
    numbers_push(arena, &way.precedences, NO_PRECEDENCE);
    numbers_push(arena, &way.spelling, term);
    return one_way(arena, way);
}

static void extend(Arena *arena, Way *way, Way more) {
    numbers_append(arena, &way->variables, more.variables.items, more.variables.count);
    numbers_append(arena, &way->precedences, more.precedences.items, more.precedences.count);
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

// An inner precedence stays. It always reaches to the end of its production.
static void give_precedence(Way *way, uint32_t mark) {
    for (size_t i = 0; i < way->precedences.count; i++) {
        if (way->precedences.items[i] == NO_PRECEDENCE) {
            way->precedences.items[i] = mark;
        }
    }
}

static Ways ways_of_mark(Flattener *flattener, Term marked) {
    Mark mark = syntax_mark(flattener->syntax, marked.value);
    Ways ways = ways_of(flattener, marked.parts.items[0]);
    for (size_t i = 0; i < ways.count; i++) {
        numbers_push(flattener->arena, &ways.items[i].spelling, TERM_MANY + marked.value);
        if (mark_is_precedence(mark)) {
            give_precedence(&ways.items[i], marked.value);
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

static uint32_t add_items(Flattener *flattener, Item model, Way way) {
    uint32_t start = (uint32_t)flattener->result->items.count;
    for (size_t i = 0; i <= way.variables.count; i++) {
        uint32_t mark = i > 0 ? way.precedences.items[i - 1] : NO_PRECEDENCE;
        model.precedence = mark == NO_PRECEDENCE ? (Mark){0} : syntax_mark(flattener->syntax, mark);
        model.next = i < way.variables.count ? way.variables.items[i] : ITEM_DONE;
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
            uint32_t start = add_items(flattener, model, ways.items[i]);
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
        Ways twice = multiply(flattener->arena, one_step(flattener->arena, number, variable.loop),
                              one_step(flattener->arena, number, variable.loop));
        add_productions(flattener, (Item){.variable = number, .joins_repeats = true}, twice);
    }
    add_productions(flattener, (Item){.variable = number}, ways_of(flattener, body));
}

// tree-sitter makes no new variable for a loop that is all of a hidden rule.
static Variable variable_of_symbol(const Syntax *syntax, Symbol symbol) {
    bool is_loop = symbol_is_hidden(&symbol) &&
                   term_get(&syntax->terms, syntax_resolve(syntax, symbol.body)).kind == TERM_LOOP;
    return (Variable){.loop = is_loop ? symbol.body : TERM_NOTHING, .owner = symbol.owner};
}

static void find_first_sets(Arena *arena, const Syntax *syntax, Productions *productions) {
    Variable *variables = productions->variables.items;
    Numbers *users = ARENA_ARRAY(arena, Numbers, productions->variables.count);
    Numbers queue = {0};
    for (size_t i = 0; i < productions->variables.count; i++) {
        variables[i].first = bitset_new(arena, syntax_kind_count(syntax));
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
    Way only_root = one_step(arena, syntax->root, TERM_NOTHING).items[0];
    productions.start = add_items(&flattener, (Item){.variable = syntax->root}, only_root);
    find_first_sets(arena, syntax, &productions);
    return productions;
}
