// Text in runs of one style each. Listings, descriptions and the labels of diagrams are phrases.
#ifndef PARSUNA_EMIT_DOC_PHRASE_H
#define PARSUNA_EMIT_DOC_PHRASE_H

#include "grammar/grammar.h"

typedef enum RunStyle {
    RUN_PLAIN,
    RUN_DEFINED, // The name that a production declares.
    RUN_NAME,
    RUN_LABEL,
    RUN_KEYWORD,
    RUN_LITERAL,
    RUN_ESCAPE, // Stands for characters that it does not show: `U+200E`, `\p{Lu}`.
    RUN_CODE,
    RUN_EMPHASIS,
    RUN_COMMENT,
    RUN_FOOTNOTE,
} RunStyle;

// Where a run leads. At most one field is set.
typedef struct Link {
    const Declaration *target;
    const char *url;
    const char *reference; // The label of a Markdown link, or the name of a footnote.
} Link;

typedef struct Run {
    RunStyle style;
    const char *text; // Valid UTF-8, with no control character but `\n`.
    Link link;
    bool is_suffix;
} Run;

// Ready for use once `arena` is set.
typedef struct Phrase {
    Arena *arena;
    VEC(Run) runs;
} Phrase;

// These spell out what cannot be shown, and return the run, which lasts until the next is added.
Run *phrase_add(Phrase *phrase, RunStyle style, const char *text);
Run *phrase_add_bytes(Phrase *phrase, RunStyle style, const char *bytes, size_t length);
Run *phrase_add_span(Phrase *phrase, RunStyle style, Span span);

Phrase phrase_of(Arena *arena, RunStyle style, const char *text);

// The text with no styles.
const char *phrase_text(Phrase phrase);

#endif
