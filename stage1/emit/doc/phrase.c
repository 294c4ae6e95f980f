#include "emit/doc/phrase.h"

#include <string.h>

#include "base/display.h"
#include "base/span.h"

static const char *make_visible(Arena *arena, const char *bytes, size_t length) {
    Text text = {.arena = arena};
    size_t start = 0;
    for (size_t i = 0; i < length; i++) {
        if (bytes[i] == '\n') {
            display_add(&text, bytes + start, i - start);
            text_add_char(&text, '\n');
            start = i + 1;
        }
    }
    display_add(&text, bytes + start, length - start);
    return text_string(&text);
}

Run *phrase_add_bytes(Phrase *phrase, RunStyle style, const char *bytes, size_t length) {
    Run run = {.style = style, .text = make_visible(phrase->arena, bytes, length)};
    VEC_PUSH(phrase->arena, &phrase->runs, run);
    return &VEC_LAST(&phrase->runs);
}

Run *phrase_add(Phrase *phrase, RunStyle style, const char *text) {
    return phrase_add_bytes(phrase, style, text, strlen(text));
}

Run *phrase_add_span(Phrase *phrase, RunStyle style, Span span) {
    return phrase_add_bytes(phrase, style, span_bytes(span), span_length(span));
}

Phrase phrase_of(Arena *arena, RunStyle style, const char *text) {
    Phrase phrase = {.arena = arena};
    phrase_add(&phrase, style, text);
    return phrase;
}

const char *phrase_text(Phrase phrase) {
    Text text = {.arena = phrase.arena};
    for (size_t i = 0; i < phrase.runs.count; i++) {
        text_add(&text, phrase.runs.items[i].text);
    }
    return text_string(&text);
}
