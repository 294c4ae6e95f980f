// What Errors say.
#ifndef PSN_MESSAGES_H_INCLUDED
#define PSN_MESSAGES_H_INCLUDED

#include "sites.h"

enum {
    MAX_LISTED = 4
};

// Adds to the latest fault's message, which always has a terminator after it.
static void say(psn_Parser *parser, const char *words) {
    if (is_stopped(parser)) {
        return;
    }
    Chars *message = &parser->output.faults.items[parser->output.faults.count - 1].message;
    size_t length = strlen(words);
    if (RESERVE(parser, *message, length + 1)) {
        memcpy(message->items + message->count, words, length + 1);
        message->count += length;
    }
}

// Faults are in the order of their Error events.
static void add_fault(psn_Parser *parser, uint64_t end) {
    Fault fault = {{NULL, 0, 0}, end, 0};
    PUSH(parser, parser->output.faults, fault);
}

static void say_expected(psn_Parser *parser, uint32_t phrase) {
    say(parser, "expected ");
    say(parser, parser->tables->phrases[phrase]);
}

static void say_cause(psn_Parser *parser, Cause cause) {
    static const char digits[] = "0123456789ABCDEF";
    if (cause.kind == CAUSE_STRAY_BYTE) {
        char byte[] = {digits[cause.subject / 16], digits[cause.subject % 16], '\0'};
        say(parser, "byte 0x");
        say(parser, byte);
        say(parser, " is not UTF-8");
    } else if (cause.kind == CAUSE_UNCLOSED) {
        say(parser, parser->tables->token_names[cause.subject]);
        say(parser, " is never closed");
    } else {
        say(parser, "malformed ");
        say(parser, parser->tables->token_names[cause.subject]);
    }
}

// A short list of what could come. `count` goes on past the items that there is room for.
typedef struct {
    uint32_t items[MAX_LISTED];
    size_t count;
} Phrases;

static void list_phrases(const psn_Tables *tables, Phrases *list, uint32_t state) {
    for (uint32_t i = tables->state_expects[state]; i < tables->state_expects[state + 1]; i++) {
        bool is_listed = false;
        for (size_t j = 0; j < list->count && j < MAX_LISTED; j++) {
            is_listed = is_listed || list->items[j] == tables->expected_phrases[i];
        }
        if (!is_listed && list->count++ < MAX_LISTED) {
            list->items[list->count - 1] = tables->expected_phrases[i];
        }
    }
}

// What the first rule that cannot end wants, and, if the list stays short, the rule inside it.
static Phrases expected_phrases(psn_Parser *parser) {
    const Recovery *recovery = &parser->recovery;
    uint32_t outermost = find_links(parser, ROOT_SITE).state;
    Phrases list = {{0}, 0};
    if (recovery->link_count > 1) {
        list_phrases(parser->tables, &list, recovery->links[recovery->link_count - 2].state);
    }
    Phrases inner = list;
    list_phrases(parser->tables, &list, outermost);
    if (list.count > MAX_LISTED && inner.count > 0) {
        list.count = 0;
        list_phrases(parser->tables, &list, outermost);
    }
    return list.count > 0 ? list : inner;
}

static void say_what_could_come(psn_Parser *parser) {
    Phrases list = expected_phrases(parser);
    say_expected(parser, list.items[0]);
    for (size_t i = 1; i < list.count && i < MAX_LISTED; i++) {
        say(parser, i + 1 == list.count ? " or " : ", ");
        say(parser, parser->tables->phrases[list.items[i]]);
    }
    if (list.count > MAX_LISTED) {
        say(parser, ", ...");
    }
}

static const char *stop_message(psn_Status status) {
    switch (status) {
    case PSN_STATUS_DEPTH_LIMIT:
        return "the input is nested deeper than max_depth";
    case PSN_STATUS_BUFFER_LIMIT:
        return "more input is held back than max_buffer_bytes";
    case PSN_STATUS_READ_ERROR:
        return "the input could not be read";
    case PSN_STATUS_BAD_ENCODING:
        return "the input is UTF-16 or UTF-32, not UTF-8";
    case PSN_STATUS_BAD_OPTION:
        return "start_mode is not a mode of this grammar";
    default:
        return "out of memory";
    }
}

#endif
