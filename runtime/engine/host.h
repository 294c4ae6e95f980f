// What each target writes by hand for the engine: its input, and its list of events.
#ifndef PSN_ENGINE_HOST_H_INCLUDED
#define PSN_ENGINE_HOST_H_INCLUDED

#include "subset.h"

// Why a parser has stopped.
enum {
    STATUS_OK = 0,
    STATUS_DEPTH_LIMIT = 1,
    STATUS_BUFFER_LIMIT = 2,
    STATUS_READ_ERROR = 3,
    STATUS_NO_MEMORY = 4,
    STATUS_BAD_ENCODING = 5,
    STATUS_BAD_OPTION = 6,
    STATUS_WORK_LIMIT = 7,
    // Only this one passes: the parser goes on once it has been given more input.
    STATUS_NEEDS_INPUT = 8,
};

// The tag of an event.
enum {
    TAG_ENTER = 0,
    TAG_EXIT = 1,
    TAG_TOKEN = 2,
    TAG_GARBAGE = 3,
    TAG_ERROR = 4,
    // Where an operator wraps what came before it. No final event has this tag.
    TAG_WRAP = 5,
};

// The kind, in a Token event, of a codepoint at which no token starts.
enum {
    NO_KIND = 0xFFFF,
};

typedef struct Input Input;

// The bytes before this offset are at hand.
static uint64_t input_end(const Input *input);

// Whether there is nothing more to read.
static bool input_is_whole(const Input *input);

// The byte must be at hand.
static uint32_t input_byte(const Input *input, uint64_t offset);

// Reads on, or finds the end, and returns a status. The bytes before `keep_from` may go.
static uint32_t input_read(Input *input, uint64_t keep_from);

typedef struct Events Events;

static uint32_t events_count(const Events *events);

// Adds any event but an Error. It may leave out a Token that the options drop.
ALLOCATES static void events_add(Events *events, uint32_t tag, uint32_t kind, uint32_t label,
                                 uint64_t start, uint64_t end);

// The message is the words, joined. The next event starts at `start`, not at `end`.
ALLOCATES static void events_add_error(Events *events, const Strings *words, uint64_t start,
                                       uint64_t end);

// Replaces all events by the Error of a stop, or by nothing if the message is empty. There must
// then be room for a batch of Exits, even if memory has run out.
ALLOCATES static void events_stop(Events *events, const char *message, uint64_t offset);

// @if left
static uint32_t events_tag(const Events *events, uint32_t index);

// Of an Enter, an Exit or a wrap.
static uint32_t events_rule(const Events *events, uint32_t index);
static uint32_t events_label(const Events *events, uint32_t index);
static uint64_t events_start(const Events *events, uint32_t index);

// Adds so many places at the end, which the next three functions fill.
ALLOCATES static void events_extend(Events *events, uint32_t count);
static void events_move(Events *events, uint32_t origin, uint32_t target);

// Moves the events from `first` up to `end` so many places further.
static void events_shift(Events *events, uint32_t first, uint32_t end, uint32_t distance);

// Writes an Enter or an Exit that has the rule and the position of the one at `origin`.
static void events_copy_as(Events *events, uint32_t origin, uint32_t target, uint32_t tag,
                           uint32_t label);
// @end

// @if named_left
// Of an Enter, an Exit or a wrap.
static void events_set_rule(Events *events, uint32_t index, uint32_t rule);
// @end

#endif
