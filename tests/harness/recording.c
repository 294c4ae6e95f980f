#include "harness.h"

static bool has_text(const psn_Event *event) {
    return event->tag == PSN_EV_TOKEN || event->tag == PSN_EV_GARBAGE;
}

static const char *lasting_text(const Case *subject, const psn_Token *token) {
    const char *text = subject->input + token->span.start.offset;
    EXPECT(token->span.end.offset <= subject->length);
    EXPECT(token->text_len == token->span.end.offset - token->span.start.offset);
    EXPECT(memcmp(token->text, text, token->text_len) == 0);
    return text;
}

void recording_add(Recording *recording, const Case *subject, psn_Event event) {
    if (recording->count == recording->capacity) {
        recording->capacity = recording->capacity * 2 + 64;
        recording->events = realloc(recording->events, recording->capacity * sizeof event);
        EXPECT(recording->events != NULL);
    }
    if (has_text(&event)) {
        event.token.text = lasting_text(subject, &event.token);
    } else if (event.tag == PSN_EV_ERROR) {
        event.error.message = strdup(event.error.message);
    }
    recording->events[recording->count++] = event;
}

void recording_free(Recording *recording) {
    for (size_t i = 0; i < recording->count; i++) {
        if (recording->events[i].tag == PSN_EV_ERROR) {
            free((void *)recording->events[i].error.message);
        }
    }
    free(recording->events);
}

static bool is_same_span(psn_Span one, psn_Span other) {
    return is_same_pos(one.start, other.start) && is_same_pos(one.end, other.end);
}

bool is_same_event(const psn_Event *one, const psn_Event *other) {
    if (one->tag != other->tag || !is_same_pos(one->pos, other->pos)) {
        return false;
    }
    if (one->tag == PSN_EV_ERROR) {
        return is_same_span(one->error.span, other->error.span) &&
               strcmp(one->error.message, other->error.message) == 0;
    }
    if (has_text(one)) {
        return one->token.kind == other->token.kind && one->token.label == other->token.label &&
               is_same_span(one->token.span, other->token.span);
    }
    return one->rule == other->rule && (one->tag == PSN_EV_EXIT || one->label == other->label);
}
