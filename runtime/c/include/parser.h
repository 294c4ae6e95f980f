// A streaming, lossless parser that recovers from errors. Make one with an entry point at the end
// of this file, pull events with psn_next or psn_next_batch, and free it with psn_parser_free.
// Parsers share nothing, so each may run in its own thread.
#ifndef PSN_PARSER_H_INCLUDED
#define PSN_PARSER_H_INCLUDED

#include "events.h"
#include "options.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct psn_Parser psn_Parser;

// Why a parser stopped early. Faults in the input do not stop it.
typedef enum {
    PSN_STATUS_OK,
    PSN_STATUS_DEPTH_LIMIT,
    PSN_STATUS_BUFFER_LIMIT,
    PSN_STATUS_READ_ERROR,
    PSN_STATUS_NO_MEMORY,
    PSN_STATUS_BAD_ENCODING, // The input begins with a UTF-16 or UTF-32 byte-order mark.
    // @if ordered
    PSN_STATUS_WORK_LIMIT = 7, // The input can be read in too many ways.
    // @end
    PSN_STATUS_BAD_OPTION = 6 // `start_mode` is no mode of this grammar.
} psn_Status;

// Fills in the next event and returns 1, or returns 0 at the end.
static inline int psn_next(psn_Parser *parser, psn_Event *event);

// The fastest way in: points `events` at the next events and returns their count, 0 at the end.
// They last until the next call that pulls events.
size_t psn_next_batch(psn_Parser *parser, const psn_CompactEvent **events);

// The offsets at which an event of the latest batch starts and ends.
uint64_t psn_compact_start(const psn_Parser *parser, const psn_CompactEvent *event);
uint64_t psn_compact_end(const psn_Parser *parser, const psn_CompactEvent *event);

// The text of a Token or Garbage of the latest batch. It has no terminator.
const char *psn_compact_text(const psn_Parser *parser, const psn_CompactEvent *event,
                             size_t *length);

// The message of an Error of the latest batch, or NULL for another event.
const char *psn_compact_message(const psn_Parser *parser, const psn_CompactEvent *event);

// Works out lines and columns for an event of the latest batch. It is quickest in input order.
psn_Span psn_compact_span(psn_Parser *parser, const psn_CompactEvent *event);

psn_Status psn_parser_status(const psn_Parser *parser);

// Accepts NULL.
void psn_parser_free(psn_Parser *parser);

// @include names.h.in

// Private from here on: it is in the header so that psn_next can be inlined.

// @if interpreter
#define PSN_FLAGS_TYPE_ uint32_t
// @end
#ifndef PSN_FLAGS_TYPE_
#define PSN_FLAGS_TYPE_ uint8_t
#endif

// The first member of a parser.
typedef struct {
    const psn_CompactEvent *next, *end; // Ready, and not yet handed out.
    psn_Pos pos;                        // Lines and columns are known up to here.
    const char *text, *text_end;        // The input from `pos` to the end of the batch.
    uint32_t plain_length;              // So much of that is ASCII with no newline.
    uint32_t dropped_flags;             // A token with no label is left out if it has one of these.
    int least_odd_tag;                  // Events from this tag up may be errors, or left out.
    const PSN_FLAGS_TYPE_ *token_flags;
    psn_Pos token_start; // Of the token that ends at `pos`.
} psn_Stream_;

#ifdef __GNUC__
#define PSN_RARELY_(condition) __builtin_expect(condition, 0)
#else
#define PSN_RARELY_(condition) (condition)
#endif

// A flag that every token counts as having.
#define PSN_FLAG_ANY_ 0x100U

int psn_refill_(psn_Parser *parser);
void psn_pass_token_(psn_Stream_ *stream, const psn_CompactEvent *token);
void psn_count_text_(psn_Pos *pos, const char *text, size_t length);

// The distance from `pos` to the end of an event.
static inline uint32_t psn_distance_(const psn_Stream_ *stream, const psn_CompactEvent *event) {
    return event->end_ - (uint32_t)stream->pos.offset;
}

// The text on the way must be plain.
static inline psn_Pos psn_pos_at_(const psn_Stream_ *stream, uint32_t distance) {
    psn_Pos pos = {stream->pos.offset + distance, stream->pos.line, stream->pos.column + distance};
    return pos;
}

static inline int psn_is_dropped_(const psn_Stream_ *stream, const psn_CompactEvent *event) {
    int may_go =
        (event->tag == PSN_EV_TOKEN) & (event->kind != PSN_LEX_ERROR) & (event->label == 0);
    uint32_t flags = stream->token_flags[event->kind & -may_go] | PSN_FLAG_ANY_;
    return may_go & ((flags & stream->dropped_flags) != 0);
}

// Calls come before any value is worked out, so that none must be kept across them.
static inline psn_Span psn_pass_event_(psn_Stream_ *stream, const psn_CompactEvent *compact) {
    psn_Span span;
    if (PSN_RARELY_(psn_distance_(stream, compact) > stream->plain_length)) {
        psn_pass_token_(stream, compact);
        span.start = stream->token_start;
        span.end = stream->pos;
    } else {
        span.start = psn_pos_at_(stream, psn_distance_(stream, compact - 1));
        span.end = psn_pos_at_(stream, psn_distance_(stream, compact));
    }
    return span;
}

// Setting every field needs no branch, and the compiler drops those that the caller never reads.
static inline void psn_widen_(psn_Stream_ *stream, const psn_CompactEvent *compact,
                              psn_Event *event) {
    psn_Span span = psn_pass_event_(stream, compact);
    event->tag = (psn_EventTag)compact->tag;
    event->rule = event->token.kind = compact->kind;
    event->label = event->token.label = compact->label;
    event->pos = span.start;
    event->token.span = event->error.span = span;
    event->token.text = stream->text + (ptrdiff_t)(span.start.offset - stream->pos.offset);
    event->token.text_len = (size_t)(span.end.offset - span.start.offset);
    event->error.message = NULL;
}

static inline int psn_next(psn_Parser *parser, psn_Event *event) {
    psn_Stream_ *stream = (psn_Stream_ *)(void *)parser;
    for (;;) {
        if (PSN_RARELY_(stream->next == stream->end) && !psn_refill_(parser)) {
            return 0;
        }
        const psn_CompactEvent *compact = stream->next++;
        psn_widen_(stream, compact, event);
        if (!PSN_RARELY_((int)event->tag >= stream->least_odd_tag)) {
            return 1;
        }
        if (event->tag == PSN_EV_ERROR) {
            event->error.message = psn_compact_message(parser, compact);
            event->error.span = psn_compact_span(parser, compact);
            return 1;
        }
        if (!psn_is_dropped_(stream, compact)) {
            return 1;
        }
    }
}

#ifdef __cplusplus
}
#endif

#endif
