// Prints events, one a line. `parsuna parse --events` is built from this same code.
#ifndef PSN_PRINT_H_INCLUDED
#define PSN_PRINT_H_INCLUDED

#include <stdio.h>
#include <string.h>

#include "../include/parser.h"

enum {
    PRINT_BUFFER_SIZE = 32 * 1024,
    PRINT_MAX_DIGITS = 20
};

// Each by number.
typedef struct {
    const char *const *tokens, *const *rules, *const *labels;
} EventNames;

// Gathers bytes for standard output, where a call for each piece would cost more than the parse.
typedef struct {
    size_t length;
    char bytes[PRINT_BUFFER_SIZE];
} Printer;

// A failure shows in ferror(stdout).
static inline void print_flush(Printer *printer) {
    fwrite(printer->bytes, 1, printer->length, stdout);
    fflush(stdout);
    printer->length = 0;
}

static inline void print_char(Printer *printer, char byte) {
    if (printer->length == PRINT_BUFFER_SIZE) {
        print_flush(printer);
    }
    printer->bytes[printer->length++] = byte;
}

static inline void print_bytes(Printer *printer, const char *bytes, size_t length) {
    if (length > PRINT_BUFFER_SIZE - printer->length) {
        print_flush(printer);
    }
    if (length > PRINT_BUFFER_SIZE) {
        fwrite(bytes, 1, length, stdout);
    } else {
        memcpy(printer->bytes + printer->length, bytes, length);
        printer->length += length;
    }
}

static inline void print_string(Printer *printer, const char *string) {
    print_bytes(printer, string, strlen(string));
}

// Writes backwards from `end`, and returns the start.
static inline char *spell_number(char *end, uint64_t number) {
    do {
        *--end = (char)('0' + number % 10);
        number /= 10;
    } while (number > 0);
    return end;
}

static inline void print_pos(Printer *printer, psn_Pos pos) {
    char room[3 * PRINT_MAX_DIGITS];
    char *start = spell_number(room + sizeof room, pos.offset);
    *--start = '@';
    start = spell_number(start, pos.column);
    *--start = ':';
    start = spell_number(start, pos.line);
    print_bytes(printer, start, (size_t)(room + sizeof room - start));
}

static inline void print_span(Printer *printer, psn_Span span) {
    print_pos(printer, span.start);
    print_char(printer, '-');
    print_pos(printer, span.end);
}

// The size of the UTF-8 sequence at the start of the text, or 0 if it is not valid.
static inline size_t sequence_size(const unsigned char *text, size_t length) {
    size_t size = (size_t)2 + (text[0] >= 0xE0) + (text[0] >= 0xF0);
    if (text[0] < 0xC2 || text[0] > 0xF4 || size > length) {
        return 0;
    }
    for (size_t i = 1; i < size; i++) {
        if ((text[i] & 0xC0) != 0x80) {
            return 0;
        }
    }
    unsigned start = (unsigned)text[0] << 8 | text[1];
    int is_overlong = (start >= 0xE080 && start < 0xE0A0) || (start >= 0xF080 && start < 0xF090);
    int is_surrogate = start >= 0xEDA0 && start < 0xEE00;
    return is_overlong || is_surrogate || start >= 0xF490 ? 0 : size;
}

static inline void print_escape(Printer *printer, unsigned char byte) {
    static const char escaped[] = "\"\\\n\r\t\b\f";
    static const char digits[] = "0123456789abcdef";
    static const char letters[] = "\"\\nrtbf";
    const char *found = (const char *)memchr(escaped, byte, sizeof escaped - 1);
    print_char(printer, '\\');
    if (found) {
        print_char(printer, letters[found - escaped]);
        return;
    }
    print_string(printer, byte < 0x80 ? "u00" : "x");
    print_char(printer, digits[byte / 16]);
    print_char(printer, digits[byte % 16]);
}

// As a JSON string, but with `\xNN` for a byte that is not UTF-8.
static inline void print_quoted(Printer *printer, const char *text, size_t length) {
    const unsigned char *bytes = (const unsigned char *)text;
    size_t printed = 0;
    print_char(printer, '"');
    for (size_t at = 0; at < length;) {
        size_t size = bytes[at] >= 0x80 ? sequence_size(bytes + at, length - at)
                                        : bytes[at] >= ' ' && bytes[at] != '"' && bytes[at] != '\\';
        if (size == 0) {
            print_bytes(printer, text + printed, at - printed);
            print_escape(printer, bytes[at]);
            printed = ++at;
        }
        at += size;
    }
    print_bytes(printer, text + printed, length - printed);
    print_char(printer, '"');
}

static inline void print_label(Printer *printer, const EventNames *names, int label) {
    if (label != 0) {
        print_string(printer, names->labels[label]);
        print_char(printer, ':');
    }
}

static inline void print_rule(Printer *printer, const EventNames *names, const psn_Event *event) {
    print_pos(printer, event->pos);
    print_string(printer, event->tag == PSN_EV_ENTER ? " enter " : " exit ");
    print_label(printer, names, event->tag == PSN_EV_ENTER ? event->label : 0);
    print_string(printer, names->rules[event->rule]);
}

static inline void print_token(Printer *printer, const EventNames *names, const psn_Event *event) {
    const psn_Token *token = &event->token;
    print_span(printer, token->span);
    print_string(printer, event->tag == PSN_EV_TOKEN ? " token " : " garbage ");
    print_label(printer, names, token->label);
    print_string(printer, token->kind == PSN_LEX_ERROR ? "?" : names->tokens[token->kind]);
    print_char(printer, ' ');
    print_quoted(printer, token->text, token->text_len);
}

static inline void print_event(Printer *printer, const EventNames *names, const psn_Event *event) {
    if (event->tag == PSN_EV_ENTER || event->tag == PSN_EV_EXIT) {
        print_rule(printer, names, event);
    } else if (event->tag == PSN_EV_ERROR) {
        print_span(printer, event->error.span);
        print_string(printer, " error ");
        print_quoted(printer, event->error.message, strlen(event->error.message));
    } else {
        print_token(printer, names, event);
    }
    print_char(printer, '\n');
}

#endif
