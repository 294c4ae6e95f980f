#include "read/syntax/habit.h"

#include <string.h>

#include "base/spelling.h"
#include "read/syntax/character.h"
#include "read/syntax/regex_hint.h"

static Habit foreign_equals(Arena *arena, const Piece *piece) {
    const char *name = span_brief(arena, piece->lexemes.items[piece->name].span);
    const char *sign = span_brief(arena, piece->lexemes.items[piece->equals].span);
    return (Habit){string_format(arena, "expected `=`, found `%s`", sign),
                   string_format(arena, "a declaration is written `%s = ...;`", name), "="};
}

static Habit fragment_word(Arena *arena, const Piece *piece) {
    const char *name = span_brief(arena, piece->lexemes.items[piece->name].span);
    const char *help = string_format(
        arena, "a fragment's name begins with `_`: write `_%s` here and where it is used", name);
    return (Habit){"`fragment` is not a keyword", help, NULL};
}

static Habit unknown_annotation(Arena *arena, Span span) {
    static const char *const known[] = {
        "@adjacent", "@newline", "@sameline", "@extended",   "@greedy", "@import", "@left", "@mode",
        "@ordered",  "@right",   "@after",    "@contextual", "@layout", "@soft",   "@antlr"};
    const char *name = span_brief(arena, span);
    const char *closest = spelling_closest(name, known, COUNT_OF(known));
    const char *help = "the annotations are `@mode`, `@greedy`, `@left`, `@right`, `@ordered`, "
                       "`@after`, `@soft`, `@contextual`, `@layout`, `@extended` and `@import`";
    if (span_equals(span, "@")) {
        return (Habit){"expected the name of an annotation directly after `@`", help, NULL};
    }
    if (span_equals(span, "@skip")) {
        help = "`skip` is an action: write `-> skip` before the `;`";
    } else if (closest) {
        help = string_format(arena, "did you mean `%s`?", closest);
    }
    return (Habit){string_format(arena, "unknown annotation `%s`", name), help, NULL};
}

static const char *name_help(const char *name) {
    if (name[0] == '<') {
        return "write names without `<` and `>`; arguments follow their rule with no space";
    }
    if (strchr(name, '-')) {
        return "join the words of a name with `_`";
    }
    if (string_starts_with(name, "0x")) {
        return "a character is given by its number as in `'\\u{1F}'`";
    }
    if (strcmp(name, "\xCE\xB5") == 0) { // Epsilon.
        return "the empty alternative is written as nothing, as in `a = b | ;`";
    }
    return "a name is an optional `_`, an ASCII letter, then ASCII letters, digits and `_`";
}

static Habit bad_name(Arena *arena, Lexeme lexeme, Lexeme next) {
    const char *name = span_brief(arena, lexeme.span);
    if (strcmp(name, "_") == 0 && next.kind == META_TK_QUESTION && lexemes_touch(lexeme, next)) {
        return (Habit){"a fragment cannot be a skip token",
                       "remove the `?`, or remove both marks and write `-> skip` before the `;`",
                       NULL};
    }
    return (Habit){string_format(arena, "`%s` is not a valid name", name), name_help(name), NULL};
}

static Habit unclosed_literal(Arena *arena, Span span) {
    char quote = span_bytes(span)[0];
    bool escapes_quote = strstr(span_string(arena, span), quote == '"' ? "\\\"" : "\\'");
    const char *help =
        escapes_quote
            ? string_format(arena, "`\\%c` does not close it; a backslash itself is written `\\\\`",
                            quote)
            : string_format(arena,
                            "add the closing `%c`; a line end inside a literal is written `\\n`",
                            quote);
    return (Habit){"this literal is never closed", help, NULL};
}

// In a rule, and with none of the marks of a set, `[a b]` is the optional part of EBNF.
static Habit brackets(Arena *arena, const Piece *piece, Span span) {
    const char *inner = span_brief(arena, span_trim(span, 1, 1));
    const char *help = piece_is_token(piece) || strpbrk(inner, "^-\\")
                           ? regex_hint_class(arena, span)
                           : string_format(arena, "an optional part is written `(%s)?`", inner);
    return (Habit){"`[...]` is not part of the grammar language", help, NULL};
}

static Habit habit_of_kind(Arena *arena, const Piece *piece, size_t index) {
    Lexeme lexeme = piece->lexemes.items[index];
    switch (lexeme.kind) {
    case META_TK_BAD_ANNOTATION:
        return unknown_annotation(arena, lexeme.span);
    case META_TK_BAD_CLASS:
        return brackets(arena, piece, lexeme.span);
    case META_TK_BAD_ESCAPE:
        return (Habit){
            string_format(arena, "unexpected `%s` outside quotes", span_brief(arena, lexeme.span)),
            regex_hint_escape(arena, lexeme.span), NULL};
    case META_TK_BAD_NAME:
        return bad_name(arena, lexeme, lexeme_at(piece->lexemes, index + 1));
    case META_TK_BAD_QUOTES:
        return character_curly_quote();
    case META_TK_BAD_REGEX:
        return (Habit){"a pattern is not written as a regular expression in slashes",
                       "use literals, ranges and operators: `/0x[0-9]+/` is `\"0x\" '0'..'9'+`",
                       NULL};
    case META_TK_BAD_UNCLOSED:
        return unclosed_literal(arena, lexeme.span);
    case META_LEX_ERROR:
        return character_unexpected(arena, lexeme.span);
    default:
        return (Habit){0};
    }
}

Habit habit_of_lexeme(Arena *arena, const Piece *piece, size_t index) {
    Lexeme lexeme = piece->lexemes.items[index];
    if (index == piece->equals && lexeme.kind != META_TK_EQUALS) {
        return foreign_equals(arena, piece);
    }
    if (index + 1 == piece->name && piece_says_fragment(piece)) {
        return fragment_word(arena, piece);
    }
    Habit habit = habit_of_kind(arena, piece, index);
    Span stray = character_find_stray(lexeme.span);
    return habit.message && stray.source ? character_unexpected(arena, stray) : habit;
}

Habit habit_of_comment(Lexeme comment) {
    if (comment.kind == META_TK_BLOCK_COMMENT) {
        return (Habit){"`/*` does not begin a comment", "begin each line of it with `//`", ""};
    }
    if (comment.kind == META_TK_HASH_COMMENT) {
        return (Habit){"`#` does not begin a comment",
                       "begin a comment with `//`; in an alternative's `#name`, leave no space",
                       ""};
    }
    return (Habit){0};
}

void habit_report(Diagnostics *diagnostics, Span span, Habit habit) {
    Diagnostic *error = diagnostics_error(diagnostics, span, "%s", habit.message);
    if (habit.help) {
        diagnostic_help(error, "%s", habit.help);
    }
}
