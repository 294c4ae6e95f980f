#include "read/syntax/piece.h"

#include "grammar/grammar.h"

typedef struct Cutter {
    Lexemes rest;
    Piece piece;
    size_t parens, braces; // Those that are open.
    bool has_word;         // One has been seen that could be the name.
} Cutter;

static bool is_equals(Lexeme lexeme) {
    return lexeme.kind == META_TK_EQUALS || lexeme.kind == META_TK_BAD_EQUALS;
}

// In a body these mean something else, so they count as `=` only after the first word.
static bool may_be_equals(Lexeme lexeme) {
    return is_equals(lexeme) || lexeme.kind == META_TK_COLON || lexeme.kind == META_TK_ARROW;
}

static bool is_fragment_word(Lexeme lexeme) {
    return lexeme.kind == META_TK_NAME && span_equals(lexeme.span, "fragment");
}

// Whether a name and its `=` stand there. Who wrote `a : b` is likely to go on that way.
static bool is_definition(const Cutter *cutter, size_t index) {
    Lexeme sign = lexeme_at(cutter->rest, lexemes_after_head(cutter->rest, index));
    Lexeme own_sign = lexeme_at(cutter->rest, cutter->piece.equals);
    return lexeme_is_word(lexeme_at(cutter->rest, index)) &&
           (is_equals(sign) || (may_be_equals(sign) && sign.kind == own_sign.kind));
}

static bool opens_declaration(const Cutter *cutter, size_t index) {
    Lexeme lexeme = cutter->rest.items[index];
    bool is_prefix = lexeme.kind == META_TK_QUESTION || is_fragment_word(lexeme);
    return lexeme_is_annotation(lexeme) || lexeme.kind == META_TK_AT_IMPORT ||
           lexeme.kind == META_TK_AT_LAYOUT || lexeme.kind == META_TK_AT_ANTLR ||
           lexeme.kind == META_TK_AT_EXTENDED || is_definition(cutter, index) ||
           (is_prefix && is_definition(cutter, index + 1));
}

// Annotations and the like may stand on lines of their own, above the name.
static bool awaits_name(const Cutter *cutter) {
    Lexeme first = cutter->rest.items[0];
    return cutter->piece.name == PIECE_ABSENT &&
           (lexeme_is_annotation(first) || first.kind == META_TK_AT_RIGHT ||
            first.kind == META_TK_QUESTION || is_fragment_word(first));
}

// `key=NAME`, with no spaces, is how ANTLR writes a label. A literal there is more likely to be
// the body of a token.
static bool is_foreign_label(const Cutter *cutter, size_t index) {
    Lexeme label = cutter->rest.items[index];
    Lexeme sign = lexeme_at(cutter->rest, index + 1);
    Lexeme value = lexeme_at(cutter->rest, index + 2);
    return sign.kind == META_TK_EQUALS && lexemes_touch(label, sign) &&
           lexemes_touch(sign, value) &&
           (value.kind == META_TK_NAME || !grammar_names_token(span_bytes(label.span)));
}

// Who puts a space before the `=` of one declaration does so in the next.
static bool goes_on_with_label(const Cutter *cutter, size_t index) {
    Piece piece = cutter->piece;
    return piece.name != PIECE_ABSENT && is_foreign_label(cutter, index) &&
           !lexemes_touch(cutter->rest.items[piece.name], cutter->rest.items[piece.equals]);
}

static bool is_nested(const Cutter *cutter) {
    return cutter->parens > 0 || cutter->braces > 0;
}

// `A = "a" B = "b";`
static bool runs_on_in_line(const Cutter *cutter, size_t index) {
    bool has_body = cutter->piece.equals != PIECE_ABSENT && index > cutter->piece.equals + 1;
    return has_body && !is_nested(cutter) && lexeme_is_word(cutter->rest.items[index]) &&
           is_equals(lexeme_at(cutter->rest, index + 1)) && !is_foreign_label(cutter, index);
}

// A `;` in braces is likely to belong to embedded code, and one in parentheses to be a slip.
static bool ends_at_semicolon(const Cutter *cutter, size_t index) {
    bool is_set_apart =
        span_starts_line(cutter->rest.items[index].span) || opens_declaration(cutter, index);
    return !is_nested(cutter) || (cutter->braces == 0 && is_set_apart);
}

static bool ends_before(const Cutter *cutter, size_t index) {
    if (cutter->rest.items[index - 1].kind == META_TK_SEMI && ends_at_semicolon(cutter, index)) {
        return true;
    }
    if (span_starts_line(cutter->rest.items[index].span)) {
        return opens_declaration(cutter, index) && !awaits_name(cutter) &&
               !goes_on_with_label(cutter, index);
    }
    return runs_on_in_line(cutter, index);
}

static void count_brackets(Cutter *cutter, int kind) {
    cutter->parens += lexeme_opens_paren(kind);
    cutter->parens -= kind == META_TK_RPAREN && cutter->parens > 0;
    cutter->braces += kind == META_TK_LBRACE;
    cutter->braces -= kind == META_TK_RBRACE && cutter->braces > 0;
}

static void take_lexeme(Cutter *cutter, size_t index) {
    Lexeme lexeme = cutter->rest.items[index];
    size_t sign = lexemes_after_head(cutter->rest, index);
    Lexeme next = lexeme_at(cutter->rest, sign);
    count_brackets(cutter, lexeme.kind);
    if (cutter->piece.name != PIECE_ABSENT || !lexeme_is_word(lexeme)) {
        return;
    }
    if (cutter->has_word ? is_equals(next) : may_be_equals(next)) {
        cutter->piece.name = index;
        cutter->piece.equals = sign;
    }
    cutter->has_word |= !is_nested(cutter) && !is_fragment_word(lexeme);
}

Piece piece_take(Lexemes rest) {
    Cutter cutter = {.rest = rest, .piece = {.name = PIECE_ABSENT, .equals = PIECE_ABSENT}};
    size_t count = 0;
    do {
        take_lexeme(&cutter, count++);
    } while (count < rest.count && !ends_before(&cutter, count));
    cutter.piece.lexemes = lexemes_slice(rest, 0, count);
    return cutter.piece;
}

Span piece_span(const Piece *piece) {
    return span_through(piece->lexemes.items[0].span, VEC_LAST(&piece->lexemes).span);
}

bool piece_is_token(const Piece *piece) {
    Lexeme name = lexeme_at(piece->lexemes, piece->name);
    return name.kind == META_TK_NAME && grammar_names_token(span_bytes(name.span));
}

bool piece_is_in_body(const Piece *piece, size_t index) {
    return piece->equals != PIECE_ABSENT && index > piece->equals;
}

bool piece_says_fragment(const Piece *piece) {
    return is_fragment_word(lexeme_at(piece->lexemes, piece->name - 1));
}
