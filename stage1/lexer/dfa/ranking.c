#include "lexer/dfa/ranking.h"

static void separate(Ranking *ranking, Numbers members) {
    Threads *threads = ranking->threads;
    ranking->ranked.count = 0;
    ranking->unranked.count = 0;
    for (size_t i = 0; i < members.count; i++) {
        uint32_t token = threads_node(threads, members.items[i]).token;
        Numbers *part =
            threads->nfa->is_ranked.items[token] ? &ranking->ranked : &ranking->unranked;
        numbers_push(threads->arena, part, members.items[i]);
    }
    numbers_sort(&ranking->unranked);
}

// A finisher may still wait for a lookahead, so it joins the guard of the thread that yields.
static uint32_t yield_to_finishers(Ranking *ranking, uint32_t thread) {
    for (size_t i = 0; i < ranking->finishers.count && thread != THREAD_DEAD; i++) {
        thread = threads_unless(ranking->threads, thread, ranking->finishers.items[i]);
    }
    return thread;
}

// A thread at the end need not yield, since its match is no longer than a finisher's. So no token
// waits for longer than a lookahead.
static uint32_t rank(Ranking *ranking, uint32_t number) {
    Thread thread = threads_get(ranking->threads, number);
    if (threads_node(ranking->threads, number).kind != NODE_END) {
        return thread.yields ? yield_to_finishers(ranking, number) : number;
    }
    if (thread.age == 0) {
        numbers_push(ranking->threads->arena, &ranking->finishers, number);
    }
    return number;
}

static void drop_outranked(Ranking *ranking) {
    Numbers *ranked = &ranking->ranked;
    size_t kept = 0;
    uint32_t token = 0;
    for (size_t i = 0; i < ranked->count; i++) {
        uint32_t owner = threads_node(ranking->threads, ranked->items[i]).token;
        if (owner != token) {
            token = owner;
            ranking->finishers.count = 0;
        }
        uint32_t thread = rank(ranking, ranked->items[i]);
        if (thread != THREAD_DEAD) {
            ranked->items[kept++] = thread;
        }
    }
    ranked->count = kept;
}

Numbers ranking_close(Ranking *ranking, Numbers seeds) {
    separate(ranking, threads_close(ranking->threads, seeds));
    drop_outranked(ranking);
    numbers_append(ranking->threads->arena, &ranking->ranked, ranking->unranked.items,
                   ranking->unranked.count);
    return ranking->ranked;
}
