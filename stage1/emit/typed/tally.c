// Fragments may be recursive, so each starts as one that cannot finish, and is counted again
// whenever one that it uses has changed. Counts only widen, so that comes to an end.
#include "emit/typed/tally.h"

#include "base/interner.h"

// A body, with the label that goes to whatever in it has none.
typedef struct Job {
    const Expr *body;
    uint32_t label;
    Tally tally;
    Numbers users;
    bool is_queued, has_run;
} Job;

typedef struct Counter {
    Arena *arena;
    Arena scratch; // For one run of one job.
    const Grammar *grammar;
    const FieldMap *map;
    VEC(Job) jobs;          // The bodies that were asked for, and then fragments.
    size_t first_fragment;  // In `jobs`.
    Interner fragment_jobs; // Pairs of a declaration's index and a label.
    Numbers queue;
    uint32_t current;
    Numbers places; // By field: 1 more than its index in the tally being merged, or 0.
} Counter;

static Tally count_expr(Counter *counter, const Expr *expr, uint32_t label);

static void enqueue(Counter *counter, uint32_t job) {
    if (!counter->jobs.items[job].is_queued) {
        counter->jobs.items[job].is_queued = true;
        numbers_push(counter->arena, &counter->queue, job);
    }
}

static void add_job(Counter *counter, const Expr *body, uint32_t label) {
    VEC_PUSH(counter->arena, &counter->jobs, (Job){.body = body, .label = label});
    enqueue(counter, (uint32_t)counter->jobs.count - 1);
}

// The copy shares the symbols.
static Tally copy_tally(Arena *arena, Tally tally) {
    Tally copy = {.can_finish = tally.can_finish};
    for (size_t i = 0; i < tally.fields.count; i++) {
        VEC_PUSH(arena, &copy.fields, tally.fields.items[i]);
    }
    return copy;
}

static Tally count_fragment(Counter *counter, const Declaration *fragment, uint32_t label) {
    uint32_t key[] = {fragment->index, label};
    bool is_new = false;
    size_t number = interner_add(&counter->fragment_jobs, key, sizeof key, &is_new);
    if (is_new) {
        add_job(counter, fragment->body, label);
    }
    Job *job = &counter->jobs.items[counter->first_fragment + number];
    if (!counter->jobs.items[counter->current].has_run) {
        numbers_push(counter->arena, &job->users, counter->current);
    }
    Tally tally = copy_tally(&counter->scratch, job->tally);
    for (size_t i = 0; i < tally.fields.count; i++) {
        Occurrences *each = &tally.fields.items[i];
        if (each->field == counter->map->of_label.items[label]) {
            each->fragment = fragment;
            each->fragment_size = each->symbols.count;
        }
    }
    return tally;
}

static Tally count_child(Counter *counter, const Declaration *child, uint32_t label) {
    const FieldMap *map = counter->map;
    Numbers by_kind = child->is_token ? map->of_token : map->of_rule;
    uint32_t field = label != 0 ? map->of_label.items[label] : by_kind.items[child->kind];
    Tally tally = {.can_finish = true};
    if (field != FIELD_NONE) {
        Occurrences once = {.field = field, .is_certain = true, .most = 1};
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
        VEC_PUSH(&counter->scratch, &merger->total.fields, (Occurrences){.field = more->field});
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

static Tally count_parts(Counter *counter, const Expr *expr, uint32_t label) {
    Tally *parts = ARENA_ARRAY(&counter->scratch, Tally, expr->children.count);
    for (size_t i = 0; i < expr->children.count; i++) {
        parts[i] = count_expr(counter, expr->children.items[i], label);
    }
    return merge(counter, parts, expr->children.count, expr->kind == EXPR_CHOICE);
}

static Tally count_repeat(Counter *counter, const Expr *repeat, uint32_t label) {
    if (repeat->max == 0) {
        return (Tally){.can_finish = true};
    }
    Tally tally = count_expr(counter, repeat->children.items[0], label);
    tally.can_finish |= repeat->min == 0;
    for (size_t i = 0; i < tally.fields.count; i++) {
        Occurrences *each = &tally.fields.items[i];
        each->is_certain &= repeat->min > 0;
        each->most = repeat->max > 1 ? TALLY_MANY : each->most;
    }
    return tally;
}

static Tally count_expr(Counter *counter, const Expr *expr, uint32_t label) {
    label = expr->label_number != 0 ? expr->label_number : label;
    switch (expr->kind) {
    case EXPR_NAME:
        return expr->target->is_fragment ? count_fragment(counter, expr->target, label)
                                         : count_child(counter, expr->target, label);
    case EXPR_SEQUENCE:
    case EXPR_CHOICE:
    case EXPR_CUT:
        return count_parts(counter, expr, label);
    case EXPR_REPEAT:
        return count_repeat(counter, expr, label);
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

static Tally keep_tally(Arena *arena, Tally tally) {
    Tally kept = copy_tally(arena, tally);
    for (size_t i = 0; i < kept.fields.count; i++) {
        Numbers *symbols = &kept.fields.items[i].symbols;
        symbols->items = arena_copy(arena, symbols->items, symbols->count, sizeof *symbols->items);
        symbols->capacity = symbols->count;
    }
    return kept;
}

static void run_job(Counter *counter, uint32_t number) {
    counter->current = number;
    Job before = counter->jobs.items[number];
    Tally tally = count_expr(counter, before.body, before.label);
    Job *job = &counter->jobs.items[number];
    job->is_queued = false;
    job->has_run = true;
    if (width_of(tally) > width_of(job->tally)) {
        job->tally = keep_tally(counter->arena, tally);
        for (size_t i = 0; i < job->users.count; i++) {
            enqueue(counter, job->users.items[i]);
        }
    }
    arena_free(&counter->scratch);
}

const Tally *tally_bodies(Arena *arena, const Grammar *grammar, const FieldMap *map, Exprs bodies) {
    Counter counter = {
        .arena = arena,
        .grammar = grammar,
        .map = map,
        .first_fragment = bodies.count,
        .fragment_jobs = {.arena = arena},
        .places = numbers_zeroed(arena, map->names.count),
    };
    for (size_t i = 0; i < bodies.count; i++) {
        add_job(&counter, bodies.items[i], 0);
    }
    for (size_t done = 0; done < counter.queue.count; done++) {
        run_job(&counter, counter.queue.items[done]);
    }
    Tally *tallies = ARENA_ARRAY(arena, Tally, bodies.count);
    for (size_t i = 0; i < bodies.count; i++) {
        tallies[i] = counter.jobs.items[i].tally;
    }
    return tallies;
}
