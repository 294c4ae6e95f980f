// What a parser hands out.
#ifndef PSN_INCLUDE_EVENTS_H_INCLUDED
#define PSN_INCLUDE_EVENTS_H_INCLUDED

#include <stddef.h>
#include <stdint.h>

// `offset` counts bytes from 0. `line` and `column` count from 1, and columns count codepoints.
typedef struct {
    uint64_t offset;
    uint32_t line, column;
} psn_Pos;

// From `start` up to, but not including, `end`.
typedef struct {
    psn_Pos start, end;
} psn_Span;

typedef enum {
    PSN_EV_ENTER,   // A rule begins.
    PSN_EV_EXIT,    // The latest open rule ends.
    PSN_EV_TOKEN,   // A token of the input.
    PSN_EV_GARBAGE, // A token that recovery dropped.
    PSN_EV_ERROR    // A fault in the input, or the cause of a stop.
} psn_EventTag;

// The kind of a codepoint at which no token starts.
#define PSN_LEX_ERROR 0xFFFF

// `text` has no terminator. From a string it points into the string; from a reader it lasts until
// the next call that pulls events.
typedef struct {
    uint16_t kind, label;
    psn_Span span;
    const char *text;
    size_t text_len;
} psn_Token;

// `message` lasts until the next call that pulls events.
typedef struct {
    const char *message;
    psn_Span span;
} psn_Error;

// Only the fields that belong to the tag are set.
typedef struct {
    psn_EventTag tag;
    int rule;        // Enter, Exit.
    int label;       // Enter, Token: 0 for none.
    psn_Pos pos;     // All: where the event starts.
    psn_Token token; // Token, Garbage.
    psn_Error error; // Error.
} psn_Event;

// @if !few_labels
#define PSN_LABEL_TYPE_ uint16_t
// @end
#ifndef PSN_LABEL_TYPE_
#define PSN_LABEL_TYPE_ uint8_t
#endif

// An event of a batch. Pass it to the psn_compact_ functions where it stands, not as a copy.
typedef struct {
    uint8_t tag;           // A psn_EventTag.
    PSN_LABEL_TYPE_ label; // Enter, Token: 0 for none.
    uint16_t kind;         // The rule or the token.
    uint32_t end_;         // Private: the low bits of the offset at which the next event starts.
} psn_CompactEvent;

#endif
