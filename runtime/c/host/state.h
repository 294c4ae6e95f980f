// A parser: the engine, and what hands its events to the caller.
#ifndef PSN_HOST_STATE_H_INCLUDED
#define PSN_HOST_STATE_H_INCLUDED

#include "events.h"
#include "input.h"
// @if scanners
#include "run_memory.h"
// @end

#include "../../engine/engine.h"

// The latest batch.
typedef struct {
    uint32_t end;    // In the list of events.
    uint32_t faults; // How many of them belong to it.
    psn_Pos located; // The latest position that was asked for.
} Batch;

// @if interpreter
typedef struct {
    psn_TraceFn function;
    void *context;
    Numbers kinds;
    psn_InsertionFn watch_insertion;
    void *insertion_context;
    psn_CulpritFn watch_culprit;
    void *culprit_context;
    psn_RetryFn watch_retry;
    void *retry_context;
} Tracer;
// @end

struct psn_Parser {
    psn_Stream_ stream;
    Heap heap;
    Engine engine;
    Batch batch;
    // @if scanners
    RunMemory run_memory;
    // @end
    // @if interpreter
    Tracer tracer;
    // @end
};

#define READER_OF(machine) (&(machine)->lookahead.lexer.scanner.reader)
#define INPUT_OF(parser) (&READER_OF(&(parser)->engine.machine)->input)
#define EVENTS_OF(parser) (&(parser)->engine.machine.output.events)

#ifdef HAS_FAST_PATH
// Takes as many tokens as it can, which may be none. It never reads.
static void run_fast_path(psn_Parser *parser);
#else
#define run_fast_path(parser) ((void)engine_is_at_rest)
#endif

// The engine gets only the tokens that the coded scanners leave.
static bool lex_quickly(Lookahead *lookahead) {
    (void)lookahead;
    return false;
}

#endif
