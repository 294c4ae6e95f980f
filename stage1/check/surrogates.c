// Surrogate codepoints where the author most likely meant halves of a character, as in UTF-16.
// Input holds no surrogates but U+DC80 to U+DCFF, which stand for bytes that are not UTF-8.
#include "base/ascii.h"
#include "base/span.h"
#include "base/utf16.h"
#include "base/utf8.h"
#include "check/checker.h"

enum {
    FIRST_STRAY = UTF8_STRAY_BASE + 0x80,
    LAST_STRAY = UTF8_STRAY_BASE + 0xFF,
};

typedef struct Walk {
    Checker *checker;
    Diagnostics *sink;
    bool is_notation;
    bool is_taken;     // A token matches this part, and does not only exclude it.
    bool has_strays;   // The choice around it also lists the bytes that are not UTF-8.
    bool *taken_names; // By declaration.
} Walk;

// Both ends are included.
typedef struct Units {
    uint32_t first, last;
} Units;

// Of a range or of one character. Anything else gets U+0000.
static Units units_of(const Expr *expr) {
    if (expr->kind == EXPR_CHARSET && expr->children.count == 1) {
        return units_of(expr->children.items[0]);
    }
    if (expr->kind == EXPR_RANGE && expr->min <= expr->max) {
        return (Units){expr->min, expr->max};
    }
    bool is_character = expr->kind == EXPR_LITERAL && expr->codepoints.count == 1;
    uint32_t unit = is_character ? expr->codepoints.items[0] : 0;
    return (Units){unit, unit};
}

static bool has_strays(Units units) {
    return units.first <= LAST_STRAY && units.last >= FIRST_STRAY;
}

static const char *spell_units(Walk walk, Units units) {
    Arena *arena = walk.checker->scratch;
    unsigned first = units.first;
    unsigned last = units.last;
    if (first == last) {
        return string_format(arena, walk.is_notation ? "U+%04X" : "'\\u{%X}'", first);
    }
    return string_format(arena, walk.is_notation ? "[U+%04X-U+%04X]" : "'\\u{%X}'..'\\u{%X}'",
                         first, last);
}

static const char *spell_literal(Arena *arena, Numbers codepoints, const Expr *written) {
    Text text = {.arena = arena};
    for (size_t i = 0; i < codepoints.count; i++) {
        uint32_t codepoint = codepoints.items[i];
        if (!ascii_is_printable(codepoint)) {
            text_add_format(&text, "\\u{%X}", (unsigned)codepoint);
        } else {
            text_add(&text, codepoint == '"' || codepoint == '\\' ? "\\" : "");
            text_add_codepoint(&text, codepoint);
        }
    }
    return string_format(arena, "\"%s\"%s", text_string(&text), written->ignores_case ? "i" : "");
}

static Diagnostic *warn(Walk walk, Span span, const char *fault) {
    Diagnostic *warning = diagnostics_warning(walk.sink, span, "`%s` %s",
                                              span_brief(walk.checker->scratch, span), fault);
    diagnostic_note(warning,
                    "a pattern sees whole codepoints, not their UTF-16 halves or UTF-8 bytes");
    return warning;
}

static void explain_whole_characters(Walk walk, Diagnostic *warning) {
    diagnostic_help(warning, "write the character itself, as in `%s`, or `%s` for all past U+FFFF",
                    spell_units(walk, (Units){0x1F600, 0x1F600}),
                    spell_units(walk, (Units){UTF16_FIRST_PAIRED, UTF8_MAX_CODEPOINT}));
}

// Reads as many of the codepoints as the input would have as one character, and returns how many.
static size_t read_character(const uint32_t *codepoints, size_t count, uint32_t *character) {
    if (count > 1 && utf16_is_pair(codepoints[0], codepoints[1])) {
        *character = utf16_join(codepoints[0], codepoints[1]);
        return 2;
    }
    char bytes[UTF8_MAX_LENGTH];
    size_t length = 0;
    for (; length < count && length < sizeof bytes && utf8_is_stray(codepoints[length]); length++) {
        bytes[length] = (char)(codepoints[length] - UTF8_STRAY_BASE);
    }
    *character = codepoints[0];
    return length > 0 ? utf8_decode(bytes, length, character) : 1;
}

static void check_literal(Walk walk, const Expr *literal) {
    Numbers written = literal->codepoints;
    Numbers meant = {0};
    bool has_lone_half = false;
    for (size_t i = 0; i < written.count;) {
        uint32_t character = 0;
        i += read_character(written.items + i, written.count - i, &character);
        numbers_push(walk.checker->scratch, &meant, character);
        has_lone_half |= utf16_is_surrogate(character) && !utf8_is_stray(character);
    }
    if (has_lone_half) {
        explain_whole_characters(walk, warn(walk, literal->span, "matches no input"));
    } else if (meant.count < written.count) {
        diagnostic_help(warn(walk, literal->span, "matches no input"), "write `%s`",
                        spell_literal(walk.checker->scratch, meant, literal));
    }
}

// A range that reaches beyond the surrogates has characters to match, and one that is excluded
// keeps out the bytes that are not UTF-8.
static void check_range(Walk walk, const Expr *range) {
    Units units = units_of(range);
    if (!utf16_is_surrogate(units.first) || !utf16_is_surrogate(units.last)) {
        return;
    }
    bool means_bytes = units.first >= UTF8_STRAY_BASE && units.last <= LAST_STRAY;
    if (!has_strays(units) && (walk.is_taken || !walk.has_strays)) {
        explain_whole_characters(walk, warn(walk, range->span, "matches no input"));
    } else if (walk.is_taken && !means_bytes) {
        Diagnostic *warning = warn(walk, range->span, "matches only bytes that are not UTF-8");
        explain_whole_characters(walk, warning);
        diagnostic_help(warning, "if those bytes are meant, write `%s`",
                        spell_units(walk, (Units){FIRST_STRAY, LAST_STRAY}));
    }
}

// Returns whether the two items are the halves of a pair.
static bool check_halves(Walk walk, const Expr *first, const Expr *second) {
    Units high = units_of(first);
    Units low = units_of(second);
    if (!utf16_is_pair(high.first, low.first) || !utf16_is_pair(high.last, low.last)) {
        return false;
    }
    Diagnostic *warning = warn(walk, span_through(first->span, second->span), "matches no input");
    if (high.first == high.last || (low.first == UTF16_FIRST_LOW && low.last == UTF16_LAST_LOW)) {
        Units meant = {utf16_join(high.first, low.first), utf16_join(high.last, low.last)};
        diagnostic_help(warning, "write `%s`", spell_units(walk, meant));
    } else {
        explain_whole_characters(walk, warning);
    }
    return true;
}

static bool lists_strays(const Expr *expr) {
    bool is_list = expr->kind == EXPR_CHOICE || expr->kind == EXPR_CHARSET;
    for (size_t i = 0; is_list && i < expr->children.count; i++) {
        if (has_strays(units_of(expr->children.items[i]))) {
            return true;
        }
    }
    return false;
}

static void check_pattern(Walk walk, const Expr *expr);

static void check_parts(Walk walk, const Expr *expr) {
    walk.is_taken &= expr->kind != EXPR_NOT && expr->kind != EXPR_NOT_AHEAD;
    walk.has_strays = lists_strays(expr);
    Exprs parts = expr->children;
    for (size_t i = 0; i < parts.count; i++) {
        bool has_next = expr->kind == EXPR_SEQUENCE && i + 1 < parts.count;
        if (has_next && check_halves(walk, parts.items[i], parts.items[i + 1])) {
            i++;
        } else {
            check_pattern(walk, parts.items[i]);
        }
    }
}

static void check_pattern(Walk walk, const Expr *expr) {
    if (expr->kind == EXPR_LITERAL) {
        check_literal(walk, expr);
    } else if (expr->kind == EXPR_RANGE) {
        check_range(walk, expr);
    } else if (expr->target && walk.is_taken) {
        walk.taken_names[expr->target->index] = true;
    } else {
        check_parts(walk, expr);
    }
}

void check_surrogates(Checker *checker) {
    Declarations order = checker->inlining_order;
    Walk walk = {checker, .taken_names = ARENA_ARRAY(checker->scratch, bool, order.count)};
    for (size_t i = order.count; i-- > 0;) {
        const Declaration *token = order.items[i];
        if (token->is_token) {
            walk.sink = checker_sink(checker, token);
            walk.is_taken = !token->is_fragment || walk.taken_names[token->index];
            check_pattern(walk, token->body);
        }
    }
}

// Its prose may exclude what a production names, so no part counts as taken.
void check_notation_surrogates(Checker *checker, const Declaration *production) {
    Walk walk = {checker, checker_sink(checker, production), .is_notation = true};
    check_pattern(walk, production->body);
}
