// Lists with separators.
#include "base/text.h"
#include "read/syntax/idiom.h"

enum {
    LONGEST_OPERAND = 16 // In lexemes.
};

typedef struct List {
    const char *item, *separator; // NULL if it cannot be quoted.
    bool may_be_empty, may_trail;
} List;

static bool is_percent(Lexeme lexeme) {
    return lexeme.kind == META_LEX_ERROR && span_equals(lexeme.span, "%");
}

static bool is_loop_sign(Lexeme lexeme) {
    return lexeme.kind == META_TK_STAR || lexeme.kind == META_TK_PLUS;
}

static bool is_literal(Lexeme lexeme) {
    return lexeme.kind == META_TK_STRING || lexeme.kind == META_TK_CHARACTER;
}

static bool is_operand_edge(Lexeme lexeme, int paren) {
    return lexeme.kind == META_TK_NAME || is_literal(lexeme) || lexeme.kind == paren;
}

// The far end of the operand that has one end at `index`; `direction` is 1 or -1. PIECE_ABSENT if
// the operand is long.
static size_t find_far_end(Lexemes lexemes, size_t index, int direction) {
    int depth = 0;
    for (size_t count = 0; count < LONGEST_OPERAND; count++, index += (size_t)direction) {
        int kind = lexeme_at(lexemes, index).kind;
        int beyond = lexeme_at(lexemes, index + (size_t)direction).kind;
        depth += (kind == META_TK_LPAREN) - (kind == META_TK_RPAREN);
        bool is_joint = kind == META_TK_COLON || kind == META_TK_DOTS || beyond == META_TK_COLON ||
                        beyond == META_TK_DOTS || (direction < 0 && beyond == META_TK_BANG);
        if (depth == 0 && !is_joint) {
            return index < lexemes.count ? index : PIECE_ABSENT;
        }
    }
    return PIECE_ABSENT;
}

// NULL for an operand that is long, or that would be a fault of its own.
static const char *quote_operand(Arena *arena, const Piece *piece, size_t index, int direction) {
    size_t far_end = find_far_end(piece->lexemes, index, direction);
    if (far_end == PIECE_ABSENT) {
        return NULL;
    }
    size_t first = direction < 0 ? far_end : index;
    size_t last = direction < 0 ? index : far_end;
    const Lexeme *lexemes = piece->lexemes.items;
    Text operand = {.arena = arena};
    for (size_t i = first; i <= last; i++) {
        if (is_literal(lexemes[i]) && !piece_is_token(piece)) {
            return NULL;
        }
        text_add(&operand, i > first && !lexemes_touch(lexemes[i - 1], lexemes[i]) ? " " : "");
        text_add_bytes(&operand, span_bytes(lexemes[i].span), span_length(lexemes[i].span));
    }
    return text_string(&operand);
}

static const char *list_help(Arena *arena, List list) {
    bool is_quoted = list.item && list.separator;
    const char *item = is_quoted ? list.item : "item";
    const char *separator = is_quoted ? list.separator : "COMMA";
    const char *trail = list.may_trail ? string_format(arena, " %s?", separator) : "";
    const char *items = string_format(arena, "%s (%s %s)*%s", item, separator, item, trail);
    return string_format(arena, "a list with separators is written %s`%s`",
                         is_quoted ? "" : "as in ",
                         list.may_be_empty ? string_format(arena, "(%s)?", items) : items);
}

// In a token, `x++ y` is more likely a possessive loop.
static size_t operator_length(const Piece *piece, size_t index) {
    Lexeme first = piece->lexemes.items[index];
    Lexeme second = lexeme_at(piece->lexemes, index + 1);
    if (is_percent(first)) {
        return is_percent(second) && lexemes_touch(first, second) ? 2 : 1;
    }
    bool is_doubled = is_loop_sign(first) && second.kind == first.kind;
    return is_doubled && lexemes_touch(first, second) && !piece_is_token(piece) ? 2 : 0;
}

Idiom idiom_of_list(Arena *arena, const Piece *piece, size_t index) {
    Lexemes lexemes = piece->lexemes;
    size_t length = piece_is_in_body(piece, index) ? operator_length(piece, index) : 0;
    Lexeme sign = lexemes.items[index];
    bool has_loop = is_percent(sign) && is_loop_sign(lexeme_at(lexemes, index - 1));
    size_t item = index - 1 - has_loop;
    if (length == 0 || !is_operand_edge(lexeme_at(lexemes, item), META_TK_RPAREN) ||
        !is_operand_edge(lexeme_at(lexemes, index + length), META_TK_LPAREN)) {
        return (Idiom){0};
    }
    // The `%prec` of yacc, and the directives of others.
    if (is_percent(sign) && !lexemes_touch(lexemes.items[index - 1], sign) &&
        lexemes_touch(lexemes.items[index + length - 1], lexemes.items[index + length])) {
        return (Idiom){0};
    }
    List list = {quote_operand(arena, piece, item, -1),
                 quote_operand(arena, piece, index + length, 1),
                 .may_be_empty = lexemes.items[item + 1].kind == META_TK_STAR,
                 .may_trail = is_percent(sign) && length == 2};
    Span operator_span = span_through(sign.span, lexemes.items[index + length - 1].span);
    const char *message =
        string_format(arena, "`%s` is not an operator", span_brief(arena, operator_span));
    return (Idiom){length, {message, list_help(arena, list), NULL}};
}
