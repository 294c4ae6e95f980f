#include "emit/literals.h"

#include <inttypes.h>
#include <string.h>

#include "base/ascii.h"
#include "base/utf16.h"
#include "base/utf8.h"

enum {
    PACKED_BITS = 5,
    PACKED_BASE = 1 << PACKED_BITS,
    PACKED_LAST_ZERO = 40,
    PACKED_EARLIER_ZERO = 93,
    MAX_DIGITS = 10, // Of a 32-bit number, in base 10 or more.
};

static void add_unicode_escape(Text *out, uint32_t codepoint, StringEscapes escapes) {
    if (escapes == ESCAPES_BRACED) {
        text_add_format(out, "\\u{%" PRIx32 "}", codepoint);
    } else if (codepoint < UTF16_FIRST_PAIRED) {
        text_add_format(out, "\\u%04" PRIx32, codepoint);
    } else if (escapes == ESCAPES_UTF32) {
        text_add_format(out, "\\U%08" PRIx32, codepoint);
    } else {
        text_add_format(out, "\\u%04" PRIx32 "\\u%04" PRIx32, utf16_high(codepoint),
                        utf16_low(codepoint));
    }
}

// Returns how many bytes it took.
static size_t add_escape(Text *out, const char *bytes, size_t length, StringEscapes escapes) {
    if (escapes == ESCAPES_OCTAL_BYTES) {
        text_add_format(out, "\\%03o", (unsigned)(unsigned char)*bytes);
        return 1;
    }
    uint32_t codepoint;
    size_t size = utf8_decode(bytes, length, &codepoint);
    add_unicode_escape(out, utf8_is_stray(codepoint) ? UTF8_REPLACEMENT : codepoint, escapes);
    return size;
}

// Java needs the short form of a line end, since it reads `\u000a` before it reads the string.
static const char *short_escape(char character, bool may_form_trigraph) {
    switch (character) {
    case '"':
        return "\\\"";
    case '\\':
        return "\\\\";
    case '\n':
        return "\\n";
    case '\r':
        return "\\r";
    case '\t':
        return "\\t";
    default:
        return character == '?' && may_form_trigraph ? "\\?" : NULL;
    }
}

void literal_add_string(Text *out, const char *bytes, size_t length, StringEscapes escapes) {
    text_add_char(out, '"');
    for (size_t at = 0; at < length;) {
        bool may_form_trigraph = escapes == ESCAPES_OCTAL_BYTES && at > 0 && bytes[at - 1] == '?';
        const char *escape = short_escape(bytes[at], may_form_trigraph);
        if (escape) {
            text_add(out, escape);
            at++;
        } else if (ascii_is_printable((unsigned char)bytes[at])) {
            text_add_char(out, bytes[at++]);
        } else {
            at += add_escape(out, bytes + at, length - at, escapes);
        }
    }
    text_add_char(out, '"');
}

// Lines that are filled with words, none of which is split.
typedef struct Filler {
    Text *out;
    size_t width, column;
} Filler;

static void fill(Filler *filler, const char *gap, const char *word, size_t length) {
    if (filler->column > 0) {
        bool fits = filler->column + strlen(gap) + length <= filler->width;
        text_add(filler->out, fits ? gap : "\n");
        filler->column = fits ? filler->column + strlen(gap) : 0;
    }
    text_add_bytes(filler->out, word, length);
    filler->column += length;
}

// Writes backwards from `end`, and returns the start. Tables are too large to go through printf.
static char *write_digits(char *end, uint32_t number, uint32_t base, char zero) {
    do {
        *--end = (char)(zero + (char)(number % base));
        number /= base;
    } while (number > 0);
    return end;
}

void literal_add_numbers(Text *out, Numbers numbers, const char *gap, size_t width) {
    Filler filler = {.out = out, .width = width};
    for (size_t i = 0; i < numbers.count; i++) {
        char word[MAX_DIGITS + 1];
        word[MAX_DIGITS] = ',';
        const char *start = write_digits(word + MAX_DIGITS, numbers.items[i], 10, '0');
        fill(&filler, gap, start, (size_t)(word + sizeof word - start));
    }
}

static Strings split_lines(Arena *arena, const char *text) {
    Strings lines = {0};
    while (*text) {
        size_t length = strcspn(text, "\n");
        VEC_PUSH(arena, &lines, string_copy(arena, text, length));
        text += length + (text[length] == '\n');
    }
    return lines;
}

Strings literal_pack_numbers(Arena *arena, Numbers numbers, size_t width) {
    Text out = {.arena = arena};
    Filler filler = {.out = &out, .width = width};
    for (size_t i = 0; i < numbers.count; i++) {
        char word[MAX_DIGITS];
        char *end = word + sizeof word;
        const char *start = write_digits(end, numbers.items[i], PACKED_BASE, PACKED_EARLIER_ZERO);
        end[-1] = (char)(PACKED_LAST_ZERO + numbers.items[i] % PACKED_BASE);
        fill(&filler, "", start, (size_t)(end - start));
    }
    return split_lines(arena, text_string(&out));
}

// Controls, line separators, and the marks that reorder text, which compilers warn about.
static bool is_invisible(uint32_t codepoint) {
    return codepoint <= 0xA0 || (codepoint >= 0x200B && codepoint <= 0x200F) ||
           (codepoint >= 0x2028 && codepoint <= 0x202E) ||
           (codepoint >= 0x2060 && codepoint <= 0x206F) || codepoint == 0x61C ||
           codepoint == 0xFEFF || utf8_is_stray(codepoint);
}

static const Replacement *find_replacement(const CommentStyle *style, const char *text) {
    for (const Replacement *each = style->replacements; each && each->from; each++) {
        if (string_starts_with(text, each->from)) {
            return each;
        }
    }
    return NULL;
}

// Adds one character, or its replacement, and returns how many bytes it took.
static size_t add_comment_piece(Text *out, const char *text, const char *end,
                                const CommentStyle *style) {
    const Replacement *replacement = find_replacement(style, text);
    if (replacement) {
        text_add(out, replacement->to);
        return strlen(replacement->from);
    }
    uint32_t codepoint;
    size_t size = utf8_decode(text, (size_t)(end - text), &codepoint);
    if (ascii_is_printable(codepoint) || (style->keeps_unicode && !is_invisible(codepoint))) {
        text_add_bytes(out, text, size);
    } else {
        text_add_format(out, "U+%04" PRIX32, codepoint);
    }
    return size;
}

// Fills in the word at `text`, or as much as a line can hold, and returns where it stopped.
static const char *fill_comment_word(Filler *filler, const char *text, const char *end,
                                     const CommentStyle *style) {
    Text word = {.arena = filler->out->arena};
    while (text < end && !strchr(" \t\r", *text)) {
        size_t fitting_length = word.length;
        size_t size = add_comment_piece(&word, text, end, style);
        if (word.length > filler->width && fitting_length > 0) {
            word.length = fitting_length;
            break;
        }
        text += size;
    }
    fill(filler, " ", word.bytes, word.length);
    return text;
}

void literal_add_comment(Text *out, const char *text, const CommentStyle *style, size_t width) {
    Strings lines = split_lines(out->arena, text);
    for (size_t i = 0; i < lines.count; i++) {
        text_add(out, i > 0 ? "\n" : "");
        Filler filler = {.out = out, .width = width};
        const char *at = lines.items[i];
        const char *end = at + strlen(at);
        while ((at += strspn(at, " \t\r")) < end) {
            at = fill_comment_word(&filler, at, end, style);
        }
    }
}
