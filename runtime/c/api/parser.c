// Makes and frees a parser. The parts that this file includes do the work.
#include "../host/driver.h"
#include "../host/state.h"
#include "../include/source.h"
#include "arrays.h"
#include "compact.h"

static void share_tables(Engine *engine, const Tables *tables) {
    Machine *machine = &engine->machine;
    Recovery *recovery = &engine->recovery;
    engine->tables = machine->tables = machine->output.tables = tables;
    machine->lookahead.tables = machine->lookahead.lexer.tables = tables;
    machine->lookahead.lexer.scanner.tables = tables;
    // @if matcher
    machine->lookahead.lexer.irregular.tables = tables;
    machine->lookahead.lexer.irregular.matcher.tables = tables;
    // @end
    // @if layout
    machine->lookahead.layout.tables = tables;
    // @end
    // @if journal
    machine->lookahead.journal.tables = tables;
    // @end
    recovery->tables = recovery->expected.tables = tables;
    recovery->search.rehearsal.tables = recovery->search.rehearsal.tree.tables = tables;
    // @if trials
    machine->speculation.trail.watch.tables = tables;
    machine->speculation.trail.tables = machine->speculation.search.tables = tables;
    // @end
}

static void open_input(psn_Parser *parser, psn_Source source) {
    Input *input = INPUT_OF(parser);
    input->source = source;
    input->bytes = source.text ? source.text : "";
    input->end = source.length;
    input->is_whole = !source.read;
    input->counted = &parser->stream.pos;
}

// The first batch's room is taken now, so that a stop for want of memory can still be told.
static bool open_output(psn_Parser *parser, const psn_Options *options) {
    psn_Stream_ *stream = &parser->stream;
    Events *events = EVENTS_OF(parser);
    stream->pos.line = 1;
    stream->pos.column = 1;
    stream->token_flags = parser->engine.tables->token_flags;
    stream->dropped_flags = options->drop_skips ? (uint32_t)FLAG_SKIP : 0;
    stream->dropped_flags |= options->drop_unlabeled_tokens ? PSN_FLAG_ANY_ : 0;
    stream->least_odd_tag = stream->dropped_flags ? PSN_EV_TOKEN : PSN_EV_ERROR;
    events->drops_tokens = stream->dropped_flags != 0;
    parser->batch.end = 1;
    if (!events_reserve(events, 2 * BATCH_SIZE)) {
        return false;
    }
    PUSH(events->list, make_event(TAG_EXIT, 0, 0, 0));
    return true;
}

static psn_Parser *create_parser(const psn_Tables *tables, uint32_t rule, psn_Source source,
                                 const psn_Options *given) {
    static const psn_Options defaults = {0, 0, 0, 0, 0, NULL, NULL, 0, 0};
    const psn_Options *options = given ? given : &defaults;
    psn_AllocFn allocate = options->allocate ? options->allocate : allocate_from_libc;
    psn_Parser *parser = (psn_Parser *)allocate(options->allocate_context, NULL, 0, sizeof *parser);
    if (!parser) {
        return NULL;
    }
    memset(parser, 0, sizeof *parser);
    parser->heap.allocate = allocate;
    parser->heap.context = options->allocate_context;
    parser->heap.status = &READER_OF(&parser->engine.machine)->status;
    reset_arrays(parser);
    share_tables(&parser->engine, tables);
    open_input(parser, source);
    if (!open_output(parser, options)) {
        psn_parser_free(parser);
        return NULL;
    }
    Settings settings = {(uint32_t)options->start_mode, options->max_depth,
                         options->max_buffer_bytes, options->interactive != 0};
    engine_open(&parser->engine, rule, settings);
    // @if trials
    engine_set_window(&parser->engine, options->max_backtrack_tokens);
    // @end
    return parser;
}

// Statuses and events are handed out as the engine numbers them. C99 has no static assertion.
#define IS_SAME_TAG(name) ((int)PSN_EV_##name == (int)TAG_##name)
#define IS_SAME_STATUS(name) ((int)PSN_STATUS_##name == (int)STATUS_##name)
enum {
    NUMBERS_AGREE =
        // @if ordered
        IS_SAME_STATUS(WORK_LIMIT) &&
        // @end
        IS_SAME_TAG(ENTER) && IS_SAME_TAG(EXIT) && IS_SAME_TAG(TOKEN) && IS_SAME_TAG(GARBAGE) &&
        IS_SAME_TAG(ERROR) && IS_SAME_STATUS(OK) && IS_SAME_STATUS(DEPTH_LIMIT) &&
        IS_SAME_STATUS(BUFFER_LIMIT) && IS_SAME_STATUS(READ_ERROR) && IS_SAME_STATUS(NO_MEMORY) &&
        IS_SAME_STATUS(BAD_ENCODING) && IS_SAME_STATUS(BAD_OPTION) && PSN_LEX_ERROR == NO_KIND
};
typedef char NumbersMustAgree[NUMBERS_AGREE ? 1 : -1];

psn_Status psn_parser_status(const psn_Parser *parser) {
    return (psn_Status)engine_status(&parser->engine);
}

void psn_parser_free(psn_Parser *parser) {
    if (parser) {
        Heap heap = parser->heap;
        reset_arrays(parser);
        heap_release(&heap, parser, sizeof *parser);
    }
}
