// The parser under test, through `next`, `next_batch`, or both by turns.
#include "harness.h"

static const struct {
    psn_Parser *(*from_string)(const char *, size_t, psn_Options);
    psn_Parser *(*from_reader)(psn_ReadFn, void *, psn_Options);
} entries[] = {
#define RULE(name)                                                                                 \
    {psn_parser_new_##name##_from_string_with_options,                                             \
     psn_parser_new_##name##_from_read_fn_with_options},
#include "rules.h"
};

size_t rule_count(void) {
    return sizeof entries / sizeof *entries;
}

static psn_Parser *open_parser(const Case *subject, Reader *reader) {
    if (reader) {
        return entries[subject->rule].from_reader(reader_read, reader, subject->options);
    }
    return entries[subject->rule].from_string(subject->input, subject->length, subject->options);
}

static psn_Event widen(psn_Parser *parser, const psn_CompactEvent *compact) {
    psn_Span span = psn_compact_span(parser, compact);
    EXPECT(span.start.offset == psn_compact_start(parser, compact));
    EXPECT(span.end.offset == psn_compact_end(parser, compact));
    psn_Event event = {(psn_EventTag)compact->tag,
                       compact->kind,
                       compact->label,
                       span.start,
                       {compact->kind, compact->label, span, NULL, 0},
                       {psn_compact_message(parser, compact), span}};
    EXPECT((event.error.message != NULL) == (event.tag == PSN_EV_ERROR));
    if (event.tag == PSN_EV_TOKEN || event.tag == PSN_EV_GARBAGE) {
        event.token.text = psn_compact_text(parser, compact, &event.token.text_len);
    }
    return event;
}

// Spans may be asked for in any order, so the last one is asked for first.
static bool pull_batch(psn_Parser *parser, const Case *subject, Recording *recording) {
    const psn_CompactEvent *events = NULL;
    size_t count = psn_next_batch(parser, &events);
    if (count > 0) {
        psn_compact_span(parser, &events[count - 1]);
    }
    for (size_t i = 0; i < count; i++) {
        recording_add(recording, subject, widen(parser, &events[i]));
    }
    return count > 0;
}

static bool pull_next(psn_Parser *parser, const Case *subject, Recording *recording) {
    psn_Event event = {0};
    bool has_event = psn_next(parser, &event);
    if (has_event) {
        recording_add(recording, subject, event);
    }
    return has_event;
}

static void pull_all(psn_Parser *parser, const Case *subject, Pull pull, Recording *recording) {
    uint32_t seed = subject->seed;
    for (bool has_more = true; has_more;) {
        bool is_batch = pull == PULL_BATCH || (pull == PULL_MIXED && random_below(&seed, 4) == 0);
        has_more = (is_batch ? pull_batch : pull_next)(parser, subject, recording);
    }
    EXPECT(!pull_next(parser, subject, recording) && !pull_batch(parser, subject, recording));
}

Recording record(const Case *subject, Reader *reader, Pull pull) {
    Recording recording = {.status = PSN_STATUS_NO_MEMORY};
    if (reader) {
        reader->recording = &recording;
    }
    psn_Parser *parser = open_parser(subject, reader);
    if (parser) {
        pull_all(parser, subject, pull, &recording);
        recording.status = psn_parser_status(parser);
    }
    psn_parser_free(parser);
    return recording;
}
