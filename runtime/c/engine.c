// The engine: runs a grammar's tables over an input. This file makes and frees a parser; the parts
// that it includes do the work.
#include "compact.h"
#include "delivery.h"

enum {
    DEFAULT_MAX_DEPTH = 1000000,
    DEFAULT_MAX_BUFFER = 1 << 28,
    LARGEST_MAX_BUFFER = 1 << 30,
};

static psn_Options complete_options(const psn_Options *given) {
    psn_Options options = {0, 0, 0, 0, 0, NULL, NULL};
    if (given) {
        options = *given;
    }
    if (options.max_depth == 0) {
        options.max_depth = DEFAULT_MAX_DEPTH;
    }
    if (options.max_buffer_bytes == 0) {
        options.max_buffer_bytes = DEFAULT_MAX_BUFFER;
    }
    if (options.max_buffer_bytes > LARGEST_MAX_BUFFER) {
        options.max_buffer_bytes = LARGEST_MAX_BUFFER;
    }
    if (!options.allocate) {
        options.allocate = allocate_from_heap;
    }
    return options;
}

static void open_input(Input *input, psn_Source source) {
    input->source = source;
    input->bytes = source.text ? source.text : "";
    input->end = source.length;
    input->is_whole = !source.read;
}

// The first batch's room is taken now, so that a stop for want of memory can still be told.
static bool open_output(psn_Parser *parser) {
    Output *output = &parser->output;
    psn_Stream_ *stream = &parser->stream;
    if (!RESERVE(parser, output->events, 2 * (size_t)BATCH_SIZE)) {
        return false;
    }
    output->events.items[output->events.count++] = make_event(PSN_EV_EXIT, 0, 0, 0);
    output->ready = 1;
    output->delivered = 1;
    stream->pos.line = 1;
    stream->pos.column = 1;
    stream->token_flags = parser->tables->token_flags;
    stream->dropped_flags = parser->options.drop_skips ? (uint32_t)FLAG_SKIP : 0;
    stream->dropped_flags |= parser->options.drop_unlabeled_tokens ? PSN_FLAG_ANY_ : 0;
    stream->least_odd_tag = stream->dropped_flags ? PSN_EV_TOKEN : PSN_EV_ERROR;
    return true;
}

static void push_start_mode(psn_Parser *parser, uint32_t rule) {
    uint32_t mode = (uint32_t)parser->options.start_mode;
    mode = mode != 0 ? mode : parser->tables->rule_mode[rule];
    if (mode >= parser->tables->mode_count) {
        stop(parser, PSN_STATUS_BAD_OPTION);
    } else if (mode != 0) {
        PUSH(parser, parser->modes, mode);
    }
}

static psn_Parser *create_parser(const psn_Tables *tables, uint32_t rule, psn_Source source,
                                 const psn_Options *given) {
    psn_Options options = complete_options(given);
    psn_Parser *parser =
        (psn_Parser *)options.allocate(options.allocate_context, NULL, 0, sizeof *parser);
    if (!parser) {
        return NULL;
    }
    memset(parser, 0, sizeof *parser);
    parser->tables = tables;
    parser->options = options;
    parser->state = tables->rule_state[rule];
    open_input(&parser->input, source);
    if (!open_output(parser)) {
        psn_parser_free(parser);
        return NULL;
    }
    push_start_mode(parser, rule);
    return parser;
}

psn_Status psn_parser_status(const psn_Parser *parser) {
    return parser->status;
}

static void release_output(psn_Parser *parser) {
    release_faults(parser, parser->output.faults.count);
    RELEASE(parser, parser->output.faults);
    RELEASE(parser, parser->output.events);
    RELEASE(parser, parser->output.starts);
    // @if left
    RELEASE(parser, parser->output.labels);
    // @end
}

static void release_lookahead(psn_Parser *parser) {
    RELEASE(parser, parser->input.buffer);
    RELEASE(parser, parser->dead_ends.slots);
    RELEASE(parser, parser->lookahead.tokens);
    RELEASE(parser, parser->lookahead.trivia);
    RELEASE(parser, parser->lookahead.kept);
    RELEASE(parser, parser->lookahead.modes.own);
    // @if trials
    RELEASE(parser, parser->trials.verdicts);
    RELEASE(parser, parser->trials.open);
    RELEASE(parser, parser->trials.cursor.stack.own);
    RELEASE(parser, parser->trials.probe.stack.own);
    // @end
}

static void release_recovery(psn_Parser *parser) {
    RELEASE(parser, parser->recovery.sites);
    RELEASE(parser, parser->recovery.route);
    RELEASE(parser, parser->recovery.cursor.stack.own);
    RELEASE(parser, parser->recovery.modes.own);
}

void psn_parser_free(psn_Parser *parser) {
    if (!parser) {
        return;
    }
    release_output(parser);
    release_lookahead(parser);
    release_recovery(parser);
    RELEASE(parser, parser->stack);
    RELEASE(parser, parser->modes);
    RELEASE(parser, parser->plan);
    RELEASE(parser, parser->cursor.stack.own);
    // @if interpreter
    RELEASE(parser, parser->traced_kinds);
    // @end
    release_memory(parser, parser, sizeof *parser);
}

// @if interpreter
psn_Parser *psn_parser_new(const psn_Tables *tables, uint32_t rule, psn_Source source,
                           const psn_Options *options) {
    return create_parser(tables, rule, source, options);
}

int psn_parser_is_stopping(const psn_Parser *parser) {
    return parser->phase == PHASE_STOPPING;
}

void psn_parser_trace(psn_Parser *parser, psn_TraceFn trace, void *context) {
    parser->trace = trace;
    parser->trace_context = context;
}

void psn_parser_watch_insertions(psn_Parser *parser, psn_InsertionFn watch, void *context) {
    parser->watch_insertion = watch;
    parser->insertion_context = context;
}
// @end
