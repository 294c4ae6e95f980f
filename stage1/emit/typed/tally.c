// Fragments may be recursive, so each starts as one that cannot finish, and is counted again
// whenever one that it uses has changed. Counts only widen, so that comes to an end.
#include "emit/typed/tally.h"

#include <string.h>

#include "base/interner.h"

typedef struct Job {
    const Expr *body;
    Tally tally;
    Numbers users; // The jobs that name it.
    bool is_queued, has_run;
} Job;

typedef struct Counter {
    Arena *arena;
    Arena scratch; // For one run of one job.
    const Grammar *grammar;
    const FieldMap *map;
    Job *jobs; // One for each declaration, and then one for each body that was asked for.
    Interner symbol_sets;
    Numbers queue;
    uint32_t current;
    Numbers places; // By field: 1 more than its index in the tally being merged, or 0.
} Counter;

static Tally count_expr(Counter *counter, const Expr *expr);

static void enqueue(Counter *counter, uint32_t job) {
    if (!counter->jobs[job].is_queued) {
        counter->jobs[job].is_queued = true;
        numbers_push(counter->arena, &counter->queue, job);
    }
}

// The copy shares the symbols.
static Tally copy_tally(Arena *arena, Tally tally) {
    Tally copy = {.can_finish = tally.can_finish};
    for (size_t i = 0; i < tally.fields.count; i++) {
        VEC_PUSH(arena, &copy.fields, tally.fields.items[i]);
    }
    return copy;
}

// The name of a rule with parameters says nothing of what one use of it holds.
static void note_fragment(Tally tally, const Expr *name) {
    const Declaration *fragment = name->target->origin;
    for (size_t i = 0; i < tally.fields.count && fragment->parameters.count == 0; i++) {
        Occurrences *each = &tally.fields.items[i];
        if (strcmp(each->name, name->group_label) == 0) {
            each->fragment = fragment;
            each->fragment_size = each->symbols.count;
        }
    }
}

static Tally count_fragment(Counter *counter, const Expr *name) {
    Job *job = &counter->jobs[name->target->index];
    if (!job->body) {
        job->body = name->target->body;
        enqueue(counter, name->target->index);
    }
    if (!counter->jobs[counter->current].has_run) {
        numbers_push(counter->arena, &job->users, counter->current);
    }
    Tally tally = copy_tally(&counter->scratch, job->tally);
    if (name->group_label) {
        note_fragment(tally, name);
    }
    return tally;
}

static Tally count_child(Counter *counter, const Expr *name) {
    const Declaration *child = name->target;
    Numbers by_kind = child->is_token ? counter->map->of_token : counter->map->of_rule;
    Occurrences once = {
        .field = name->label ? counter->map->of_label.items[name->label_number]
                             : by_kind.items[child->kind],
        .name = name->label ? name->label : child->name,
        .is_certain = true,
        .most = 1,
    };
    Tally tally = {.can_finish = true};
    if (once.field != FIELD_NONE) {
        size_t first_symbol = child->is_token ? 0 : counter->grammar->tokens.count;
        numbers_push(&counter->scratch, &once.symbols, first_symbol + child->kind);
        VEC_PUSH(&counter->scratch, &tally.fields, once);
    }
    return tally;
}

static void add_symbols(Arena *arena, Occurrences *total, const Occurrences *more) {
    numbers_append(arena, &total->symbols, more->symbols.items, more->symbols.count);
    if (more->fragment_size > total->fragment_size) {
        total->fragment = more->fragment;
        total->fragment_size = more->fragment_size;
    }
}

// The parts of a sequence or a choice, as they are merged.
typedef struct Merger {
    bool is_choice;
    Tally total;
    Numbers certain_parts; // By index in `total`: how many parts are certain to have the field.
} Merger;

static void merge_field(Counter *counter, Merger *merger, const Occurrences *more) {
    uint32_t *place = &counter->places.items[more->field];
    if (*place == 0) {
        VEC_PUSH(&counter->scratch, &merger->total.fields,
                 (Occurrences){.field = more->field, .name = more->name});
        numbers_push(&counter->scratch, &merger->certain_parts, 0);
        *place = (uint32_t)merger->total.fields.count;
    }
    Occurrences *total = &merger->total.fields.items[*place - 1];
    bool is_repeated = !merger->is_choice && total->most > 0;
    total->most = is_repeated || total->most == TALLY_MANY ? TALLY_MANY : more->most;
    merger->certain_parts.items[*place - 1] += more->is_certain;
    add_symbols(&counter->scratch, total, more);
}

static Tally merge(Counter *counter, const Tally *parts, size_t count, bool is_choice) {
    Merger merger = {.is_choice = is_choice};
    size_t finishing = 0;
    for (const Tally *part = parts; part < parts + count; part++) {
        finishing += part->can_finish;
        for (size_t i = 0; i < part->fields.count; i++) {
            merge_field(counter, &merger, &part->fields.items[i]);
        }
    }
    for (size_t i = 0; i < merger.total.fields.count; i++) {
        Occurrences *total = &merger.total.fields.items[i];
        total->is_certain = merger.certain_parts.items[i] >= (is_choice ? finishing : 1);
        numbers_sort_unique(&total->symbols);
        counter->places.items[total->field] = 0;
    }
    merger.total.can_finish = is_choice ? finishing > 0 : finishing == count;
    return merger.total.can_finish ? merger.total : (Tally){0};
}

static Tally count_parts(Counter *counter, const Expr *expr) {
    Tally *parts = ARENA_ARRAY(&counter->scratch, Tally, expr->children.count);
    for (size_t i = 0; i < expr->children.count; i++) {
        parts[i] = count_expr(counter, expr->children.items[i]);
    }
    return merge(counter, parts, expr->children.count, expr->kind == EXPR_CHOICE);
}

static Tally count_repeat(Counter *counter, const Expr *repeat) {
    if (repeat->max == 0) {
        return (Tally){.can_finish = true};
    }
    Tally tally = count_expr(counter, repeat->children.items[0]);
    tally.can_finish |= repeat->min == 0;
    for (size_t i = 0; i < tally.fields.count; i++) {
        Occurrences *each = &tally.fields.items[i];
        each->is_certain &= repeat->min > 0;
        each->most = repeat->max > 1 ? TALLY_MANY : each->most;
    }
    return tally;
}

static Tally count_expr(Counter *counter, const Expr *expr) {
    switch (expr->kind) {
    case EXPR_NAME:
        return expr->target->is_fragment ? count_fragment(counter, expr)
                                         : count_child(counter, expr);
    case EXPR_SEQUENCE:
    case EXPR_CHOICE:
    case EXPR_CUT:
        return count_parts(counter, expr);
    case EXPR_REPEAT:
        return count_repeat(counter, expr);
    default:
        return (Tally){.can_finish = true};
    }
}

// It rises with each way in which a tally can widen.
static size_t width_of(Tally tally) {
    size_t width = tally.can_finish;
    for (size_t i = 0; i < tally.fields.count; i++) {
        const Occurrences *each = &tally.fields.items[i];
        width += !each->is_certain + each->most + each->symbols.count;
    }
    return width;
}

// Takes it out of the scratch arena. The memory of the job's earlier tally serves again.
static void keep_tally(Counter *counter, Job *job, Tally tally) {
    job->tally.can_finish = tally.can_finish;
    job->tally.fields.count = 0;
    VEC_RESERVE(counter->arena, &job->tally.fields, tally.fields.count);
    for (size_t i = 0; i < tally.fields.count; i++) {
        Occurrences each = tally.fields.items[i];
        uint32_t set = interner_add_numbers(&counter->symbol_sets, each.symbols, NULL);
        each.symbols = interner_numbers(&counter->symbol_sets, set);
        VEC_PUSH(counter->arena, &job->tally.fields, each);
    }
}

static void run_job(Counter *counter, uint32_t number) {
    counter->current = number;
    Job *job = &counter->jobs[number];
    Tally tally = count_expr(counter, job->body);
    job->is_queued = false;
    job->has_run = true;
    if (width_of(tally) > width_of(job->tally)) {
        keep_tally(counter, job, tally);
        for (size_t i = 0; i < job->users.count; i++) {
            enqueue(counter, job->users.items[i]);
        }
    }
    arena_free(&counter->scratch);
}

const Tally *tally_bodies(Arena *arena, const Grammar *grammar, const FieldMap *map, Exprs bodies) {
    size_t first = grammar->declarations.count;
    Counter counter = {
        .arena = arena,
        .grammar = grammar,
        .map = map,
        .jobs = ARENA_ARRAY(arena, Job, first + bodies.count),
        .symbol_sets = {.arena = arena},
        .places = numbers_zeroed(arena, map->count),
    };
    for (size_t i = 0; i < bodies.count; i++) {
        counter.jobs[first + i].body = bodies.items[i];
        enqueue(&counter, (uint32_t)(first + i));
    }
    for (size_t done = 0; done < counter.queue.count; done++) {
        run_job(&counter, counter.queue.items[done]);
    }
    Tally *tallies = ARENA_ARRAY(arena, Tally, bodies.count);
    for (size_t i = 0; i < bodies.count; i++) {
        tallies[i] = counter.jobs[first + i].tally;
    }
    return tallies;
}
