#include "lexer/dfa/threads.h"

// A member has reached its end, so the guarded thread dies.
#define GUARD_BROKEN (UINT32_MAX - 1)

static Numbers close_pending(Threads *threads, size_t base);

Threads threads_new(Arena *arena, const Nfa *nfa, const Alphabet *alphabet) {
    Threads threads = {.arena = arena,
                       .nfa = nfa,
                       .alphabet = alphabet,
                       .threads = {.arena = arena},
                       .guards = {.arena = arena},
                       .guard_transitions = {.arena = arena},
                       .added_guards = numbers_zeroed(arena, nfa->nodes.count),
                       .visitor = numbers_zeroed(arena, nfa->nodes.count)};
    interner_add_numbers(&threads.guards, (Numbers){0}, NULL);
    VEC_RESERVE(arena, &threads.found, 1);
    return threads;
}

bool threads_are_exhausted(const Threads *threads) {
    return threads->work > THREADS_MAX_WORK || threads->arena->total_size > THREADS_MAX_MEMORY;
}

Thread threads_get(const Threads *threads, uint32_t thread) {
    size_t node_count = threads->nfa->nodes.count;
    if (thread < node_count) {
        return (Thread){.node = thread};
    }
    return *(const Thread *)threads->threads.keys.items[thread - node_count].bytes;
}

Node threads_node(const Threads *threads, uint32_t thread) {
    return threads->nfa->nodes.items[threads_get(threads, thread).node];
}

static uint32_t thread_number(Threads *threads, Thread thread) {
    if (thread.guard == GUARD_BROKEN) {
        return THREAD_DEAD;
    }
    if (thread.guard == GUARD_EMPTY && thread.age == 0 && !thread.yields && !thread.idle_rounds) {
        return thread.node;
    }
    bool is_new = false;
    uint32_t number = interner_add(&threads->threads, &thread, sizeof thread, &is_new);
    if (is_new) {
        numbers_push(threads->arena, &threads->visitor, 0);
    }
    return (uint32_t)threads->nfa->nodes.count + number;
}

static bool is_at_end(const Threads *threads, Thread thread) {
    return threads->nfa->nodes.items[thread.node].kind == NODE_END;
}

// Takes off the `found` stack what lies above `base`.
static Numbers pop_found(Threads *threads, size_t base) {
    Numbers set = {threads->found.items + base, threads->found.count - base, 0};
    threads->found.count = base;
    threads->work += set.count;
    return set;
}

static uint32_t guard_number(Threads *threads, Numbers members) {
    numbers_sort_unique(&members);
    for (size_t i = 0; i < members.count; i++) {
        Thread member = threads_get(threads, members.items[i]);
        if (member.guard == GUARD_EMPTY && is_at_end(threads, member)) {
            return GUARD_BROKEN;
        }
    }
    return interner_add_numbers(&threads->guards, members, NULL);
}

static uint32_t unite_guards(Threads *threads, uint32_t guard, uint32_t added) {
    if (guard == GUARD_EMPTY || added == GUARD_BROKEN) {
        return added;
    }
    size_t base = threads->found.count;
    Numbers old_members = interner_numbers(&threads->guards, guard);
    Numbers new_members = interner_numbers(&threads->guards, added);
    numbers_append(threads->arena, &threads->found, old_members.items, old_members.count);
    numbers_append(threads->arena, &threads->found, new_members.items, new_members.count);
    return guard_number(threads, pop_found(threads, base));
}

uint32_t threads_unless(Threads *threads, uint32_t thread, uint32_t rival) {
    Thread guarded = threads_get(threads, thread);
    uint32_t added = guard_number(threads, (Numbers){&rival, 1, 1});
    guarded.guard = unite_guards(threads, guarded.guard, added);
    return thread_number(threads, guarded);
}

static void push_pending(Threads *threads, uint32_t thread) {
    if (thread != THREAD_DEAD) {
        numbers_push(threads->arena, &threads->pending, thread);
    }
}

static bool ends_closure(Node node) {
    return node.kind == NODE_TAKE || node.kind == NODE_END || node.hands_over;
}

static void go_to(Threads *threads, Thread thread, uint32_t node) {
    thread.node = node;
    if (ends_closure(threads->nfa->nodes.items[node])) {
        thread.idle_rounds = 0;
    }
    push_pending(threads, thread_number(threads, thread));
}

static void pass_lookahead(Threads *threads, Thread thread, Node node) {
    uint32_t *added = &threads->added_guards.items[thread.node];
    if (*added == 0) {
        size_t base = threads->pending.count;
        push_pending(threads, node.other);
        *added = guard_number(threads, close_pending(threads, base)) + 1;
    }
    thread.guard = unite_guards(threads, thread.guard, *added - 1);
    go_to(threads, thread, node.next);
}

// Rounds nest, so the idle ones are the innermost.
static void end_round(Threads *threads, Thread thread, Node node) {
    bool is_idle = thread.idle_rounds > 0;
    thread.idle_rounds -= is_idle;
    go_to(threads, thread, is_idle ? node.other : node.next);
}

// What is pushed last is visited first.
static void visit(Threads *threads, uint32_t number) {
    Thread thread = threads_get(threads, number);
    Node node = threads->nfa->nodes.items[thread.node];
    threads->latest_token = node.token;
    if (ends_closure(node)) {
        numbers_push(threads->arena, &threads->found, number);
    } else if (node.kind == NODE_SPLIT) {
        go_to(threads, thread, node.other);
        go_to(threads, thread, node.next);
    } else if (node.kind == NODE_NOT_AHEAD) {
        pass_lookahead(threads, thread, node);
    } else if (node.kind == NODE_ROUND_END) {
        end_round(threads, thread, node);
    } else if (node.kind == NODE_CALL) {
        go_to(threads, thread, node.other);
    } else {
        thread.yields |= node.kind == NODE_YIELD;
        thread.idle_rounds += node.kind == NODE_ROUND;
        go_to(threads, thread, node.next);
    }
}

// The closure of what lies above `base` on the `pending` stack.
static Numbers close_pending(Threads *threads, size_t base) {
    size_t found_base = threads->found.count;
    uint32_t closure = ++threads->closure_count;
    while (threads->pending.count > base) {
        uint32_t thread = VEC_POP(&threads->pending);
        if (threads->visitor.items[thread] != closure && !threads_are_exhausted(threads)) {
            threads->visitor.items[thread] = closure;
            threads->work++;
            visit(threads, thread);
        }
    }
    return pop_found(threads, found_base);
}

Numbers threads_close(Threads *threads, Numbers seeds) {
    for (size_t i = seeds.count; i-- > 0;) {
        push_pending(threads, seeds.items[i]);
    }
    return close_pending(threads, 0);
}

static uint32_t step_guard(Threads *threads, uint32_t guard, uint32_t char_class);

// A thread at an end stays there.
static uint32_t step(Threads *threads, Thread thread, uint32_t char_class) {
    Node node = threads->nfa->nodes.items[thread.node];
    threads->work++;
    if (node.kind == NODE_TAKE) {
        if (!alphabet_set_has(threads->alphabet, node.other, char_class)) {
            return THREAD_DEAD;
        }
        thread.node = node.next;
    }
    thread.guard = step_guard(threads, thread.guard, char_class);
    return thread_number(threads, thread);
}

static uint32_t step_members(Threads *threads, Numbers members, uint32_t char_class) {
    size_t base = threads->pending.count;
    for (size_t i = 0; i < members.count; i++) {
        push_pending(threads, step(threads, threads_get(threads, members.items[i]), char_class));
    }
    return guard_number(threads, close_pending(threads, base));
}

static uint32_t step_guard(Threads *threads, uint32_t guard, uint32_t char_class) {
    if (guard == GUARD_EMPTY) {
        return guard;
    }
    uint32_t key[] = {guard, char_class};
    bool is_new = false;
    uint32_t number = interner_add(&threads->guard_transitions, key, sizeof key, &is_new);
    if (is_new) {
        numbers_push(threads->arena, &threads->guard_targets, GUARD_BROKEN);
        Numbers members = interner_numbers(&threads->guards, guard);
        uint32_t target = step_members(threads, members, char_class);
        threads->guard_targets.items[number] = target;
    }
    return threads->guard_targets.items[number];
}

uint32_t threads_step(Threads *threads, uint32_t thread, uint32_t char_class) {
    Thread stepping = threads_get(threads, thread);
    if (is_at_end(threads, stepping) && char_class != threads->alphabet->class_count - 1) {
        stepping.age++;
    }
    return step(threads, stepping, char_class);
}
