#include "emit/doc/railroad/wording.h"

#include <string.h>

#include "base/display.h"
#include "base/span.h"
#include "base/utf8.h"

#define OPEN_BOX "\xE2\x90\xA3"
#define EN_DASH "\xE2\x80\x93"

static bool is_blank(uint32_t codepoint) {
    return codepoint == 0xA0 || codepoint == 0x1680 || codepoint == 0x202F || codepoint == 0x205F ||
           codepoint == 0x3000 || (codepoint >= 0x2000 && codepoint <= 0x200A);
}

static bool span_holds(Span span, const char *bytes, size_t length) {
    for (size_t i = span.start; i + length <= span.end; i++) {
        if (memcmp(span.source->text + i, bytes, length) == 0) {
            return true;
        }
    }
    return false;
}

// Beyond ASCII, what the author chose to write as an escape stays one.
static bool shows_as_itself(Arena *arena, uint32_t codepoint, Span written) {
    if (codepoint < 0x80) {
        return codepoint > ' ' && codepoint <= '~';
    }
    char bytes[UTF8_MAX_LENGTH];
    size_t length = utf8_encode(codepoint, bytes);
    Text shown = {.arena = arena};
    display_add(&shown, bytes, length);
    return *shown.bytes != '\\' && !is_blank(codepoint) && span_holds(written, bytes, length);
}

static const char *escape_of(Arena *arena, uint32_t codepoint, Span written, bool is_alone) {
    bool is_written_as_number = *span_bytes(written) == 'U';
    switch (is_written_as_number ? 0 : codepoint) {
    case ' ':
        return is_alone ? "space" : OPEN_BOX;
    case '\t':
        return "\\t";
    case '\n':
        return "\\n";
    case '\r':
        return "\\r";
    default:
        return string_format(arena, is_alone ? "U+%04X" : "\\u{%X}", (unsigned)codepoint);
    }
}

static void add_codepoints(Phrase *phrase, const uint32_t *codepoints, size_t count, Span written) {
    Arena *arena = phrase->arena;
    for (size_t i = 0; i < count;) {
        Text shown = {.arena = arena};
        for (; i < count && shows_as_itself(arena, codepoints[i], written); i++) {
            text_add_codepoint(&shown, codepoints[i]);
        }
        if (shown.length > 0) {
            phrase_add(phrase, RUN_LITERAL, text_string(&shown));
        } else {
            phrase_add(phrase, RUN_ESCAPE, escape_of(arena, codepoints[i++], written, count == 1));
        }
    }
}

bool wording_is_atom(const Expr *expr) {
    return expr->kind == EXPR_LITERAL || expr->kind == EXPR_RANGE || expr->kind == EXPR_PROPERTY ||
           expr->kind == EXPR_ANY || expr->kind == EXPR_NAME || expr->kind == EXPR_BACKREFERENCE;
}

void wording_add_atom(Phrase *phrase, const Expr *atom) {
    if (atom->kind == EXPR_LITERAL) {
        add_codepoints(phrase, atom->codepoints.items, atom->codepoints.count, atom->span);
    } else if (atom->kind == EXPR_RANGE) {
        add_codepoints(phrase, &atom->min, 1, atom->span);
        phrase_add(phrase, RUN_LABEL, EN_DASH);
        add_codepoints(phrase, &atom->max, 1, atom->span);
    } else if (atom->kind == EXPR_PROPERTY) {
        phrase_add(phrase, RUN_ESCAPE, string_format(phrase->arena, "\\p{%s}", atom->text));
    } else if (atom->kind == EXPR_NAME) {
        phrase_add(phrase, RUN_NAME, atom->text)->link.target = atom->target;
    } else if (atom->kind == EXPR_BACKREFERENCE) {
        phrase_add(phrase, RUN_EMPHASIS, string_format(phrase->arena, "%s again", atom->text));
    } else {
        phrase_add(phrase, RUN_EMPHASIS, "any character");
    }
}

static const char *describe_bounds(Arena *arena, unsigned min, unsigned max) {
    if (min == max) {
        return string_format(arena, min == 1 ? "once" : "%u times", min);
    }
    if (max == REPEAT_UNBOUNDED) {
        return min > 1 ? string_format(arena, "at least %u times", min) : "";
    }
    return min == 0 ? string_format(arena, max == 1 ? "at most once" : "at most %u times", max)
                    : string_format(arena, "%u to %u times", min, max);
}

static const char *describe_count(Arena *arena, const Expr *repeat) {
    if (repeat->uses_count) {
        return string_format(arena, "%s times", repeat->count_name);
    }
    const char *bounds = describe_bounds(arena, repeat->min, repeat->max);
    if (repeat->count_name) {
        return string_format(arena, "%s = %s", repeat->count_name, *bounds ? bounds : "the count");
    }
    return repeat->is_lazy ? "as few as possible" : bounds;
}

Phrase wording_of_count(Arena *arena, const Expr *repeat) {
    return phrase_of(arena, RUN_COMMENT, describe_count(arena, repeat));
}
