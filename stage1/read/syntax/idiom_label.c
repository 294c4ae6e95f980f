// Labels as ANTLR and Xtext write them.
#include "base/text.h"
#include "read/syntax/idiom.h"

// The lexemes of the `=`, `+=`, `*=` or `?=` at `index`, or 0.
static size_t sign_length(Lexemes lexemes, size_t index) {
    Lexeme first = lexeme_at(lexemes, index);
    Lexeme second = lexeme_at(lexemes, index + 1);
    if (first.kind == META_TK_EQUALS) {
        return 1;
    }
    bool is_quantifier =
        first.kind == META_TK_PLUS || first.kind == META_TK_STAR || first.kind == META_TK_QUESTION;
    return is_quantifier && second.kind == META_TK_EQUALS && lexemes_touch(first, second) ? 2 : 0;
}

static const char *label_help(Arena *arena, const Piece *piece, Span label, Lexeme value) {
    const char *name = span_brief(arena, label);
    if (piece_is_token(piece)) {
        return "remove it: the parts of a token have no labels";
    }
    if (value.kind != META_TK_NAME) {
        return string_format(arena, "write `%s:` before what it names", name);
    }
    return string_format(arena, "write `%s:%s`", name, span_brief(arena, value.span));
}

Idiom idiom_of_label(Arena *arena, const Piece *piece, size_t index) {
    Lexeme label = piece->lexemes.items[index];
    size_t length = sign_length(piece->lexemes, index + 1);
    if (label.kind != META_TK_NAME || length == 0 || !piece_is_in_body(piece, index)) {
        return (Idiom){0};
    }
    Span written = span_through(label.span, piece->lexemes.items[index + length].span);
    Lexeme value = lexeme_at(piece->lexemes, index + length + 1);
    const char *message =
        string_format(arena, "`%s` is not how a label is written", span_brief(arena, written));
    const char *help = label_help(arena, piece, label.span, value);
    if (length > 1 && !piece_is_token(piece)) {
        help = string_format(arena, "%s; a label may stand on any number of items", help);
    }
    return (Idiom){length + 1, {message, help, ""}};
}
