// Actions and associativity, in the brackets and directives of other tools.
#include <string.h>

#include "base/text.h"
#include "read/syntax/idiom.h"

enum {
    LONGEST_CODE = 12 // In lexemes.
};

static const char *const skip_words[] = {"skip",   "Skip",    "SKIP",   "ignore",
                                         "Ignore", "discard", "hidden", "HIDDEN"};

static bool means_skip(Span word) {
    for (size_t i = 0; i < COUNT_OF(skip_words); i++) {
        if (span_equals(word, skip_words[i])) {
            return true;
        }
    }
    return false;
}

// Takes the blanks and the word at the start of `rest`, and returns the word.
static Span take_word(Span *rest) {
    static const char letters[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_";
    size_t start = rest->start + strspn(span_bytes(*rest), " \t(");
    rest->start = start + strspn(rest->source->text + start, letters);
    return (Span){rest->source, start, rest->start};
}

// What `[skip]`, `<pop>` or `[push(a)]` stands for; NULL for any other text. The closing bracket
// ends each word.
static const char *action_in_brackets(Arena *arena, Span brackets) {
    Span rest = span_trim(brackets, 1, 1);
    Span word = take_word(&rest);
    Span mode = take_word(&rest);
    if (strspn(span_bytes(rest), " \t)") < span_length(rest)) {
        return NULL;
    }
    if (span_length(mode) > 0) {
        return span_equals(word, "push") ? string_format(arena, "push(%s)", span_brief(arena, mode))
                                         : NULL;
    }
    if (means_skip(word)) {
        return "skip";
    }
    return span_equals(word, "pop") ? "pop" : NULL;
}

// Before the name, or after a whole pattern. Elsewhere brackets are more likely to hold a set.
static bool is_place_of_action(const Piece *piece, size_t index, size_t length) {
    int next = lexeme_at(piece->lexemes, index + length).kind;
    bool is_last = next == META_TK_SEMI || next == LEXEME_NONE;
    return piece_is_token(piece) &&
           (index < piece->name || (is_last && piece_is_in_body(piece, index - 1)));
}

static Idiom foreign_action(Arena *arena, size_t length, const char *action) {
    const char *help = string_format(arena, "write `-> %s` before the `;`", action);
    return (Idiom){length, {"this is not how an action is written", help, NULL}};
}

static Idiom bracketed_action(Arena *arena, const Piece *piece, size_t index) {
    const char *action = action_in_brackets(arena, piece->lexemes.items[index].span);
    if (!action || !is_place_of_action(piece, index, 1)) {
        return (Idiom){0};
    }
    return foreign_action(arena, 1, action);
}

// `{ skip(); }`, `{ $channel = HIDDEN; }`.
static Idiom skipping_code(Arena *arena, const Piece *piece, size_t index) {
    bool skips = false;
    for (size_t length = 1; length <= LONGEST_CODE; length++) {
        Lexeme lexeme = lexeme_at(piece->lexemes, index + length - 1);
        skips |= lexeme.kind == META_TK_NAME && means_skip(lexeme.span);
        if (lexeme.kind == META_TK_RBRACE) {
            bool is_action = skips && is_place_of_action(piece, index, length);
            return is_action ? foreign_action(arena, length, "skip") : (Idiom){0};
        }
    }
    return (Idiom){0};
}

// `%ignore SPACE`, `%prec MINUS`.
static Idiom directive(const Piece *piece, size_t index) {
    Lexeme word = lexeme_at(piece->lexemes, index + 1);
    if (word.kind != META_TK_NAME || !lexemes_touch(piece->lexemes.items[index], word)) {
        return (Idiom){0};
    }
    if (means_skip(word.span)) {
        return (Idiom){2,
                       {"there is no directive for tokens to skip",
                        "end the token's own declaration with `-> skip;`", NULL}};
    }
    if (span_equals(word.span, "prec")) {
        return (Idiom){2,
                       {"there is no directive for precedence",
                        "in a `@left` rule, earlier alternatives bind tighter", NULL}};
    }
    return (Idiom){0};
}

// `<assoc=right>`.
static Idiom associativity(const Piece *piece, size_t index) {
    size_t length = 5;
    if (index + length > piece->lexemes.count ||
        !span_equals(piece->lexemes.items[index + 1].span, "assoc") ||
        !span_equals(piece->lexemes.items[index + length - 1].span, ">")) {
        return (Idiom){0};
    }
    const char *help = span_equals(piece->lexemes.items[index + 3].span, "right")
                           ? "begin the alternative with `@right`, in a rule that is marked `@left`"
                           : "remove it: the operators of a `@left` rule group to the left";
    return (Idiom){length, {"`<assoc=...>` is not part of the grammar language", help, ""}};
}

Idiom idiom_of_attribute(Arena *arena, const Piece *piece, size_t index) {
    Lexeme lexeme = piece->lexemes.items[index];
    switch (span_bytes(lexeme.span)[0]) {
    case '{':
        return skipping_code(arena, piece, index);
    case '%':
        return directive(piece, index);
    case '[':
        return lexeme.kind == META_TK_BAD_CLASS ? bracketed_action(arena, piece, index)
                                                : (Idiom){0};
    case '<':
        return lexeme.kind == META_TK_BAD_NAME ? bracketed_action(arena, piece, index)
                                               : associativity(piece, index);
    default:
        return (Idiom){0};
    }
}
