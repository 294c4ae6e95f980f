#include "read/syntax/lexeme.h"

Lexeme lexeme_at(Lexemes lexemes, size_t index) {
    return index < lexemes.count ? lexemes.items[index] : (Lexeme){.kind = LEXEME_NONE};
}

Lexemes lexemes_slice(Lexemes lexemes, size_t start, size_t end) {
    return start == end ? (Lexemes){0} : (Lexemes){lexemes.items + start, end - start, end - start};
}

size_t lexemes_find(Lexemes lexemes, size_t offset) {
    size_t low = 0;
    size_t high = lexemes.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (lexemes.items[middle].span.start < offset) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

size_t lexemes_after_head(Lexemes lexemes, size_t index) {
    size_t sign = index + 1;
    int expected = LEXEME_LANGLE;
    while (lexeme_at(lexemes, sign).kind == expected &&
           lexeme_at(lexemes, sign + 1).kind == META_TK_NAME) {
        sign += 2;
        expected = META_TK_COMMA;
    }
    return sign > index + 1 && lexeme_at(lexemes, sign).kind == META_TK_RANGLE ? sign + 1
                                                                               : index + 1;
}

bool lexeme_opens_paren(int kind) {
    return kind == META_TK_LPAREN || kind == META_TK_AHEAD || kind == META_TK_NOT_AHEAD;
}

bool lexeme_is_word(Lexeme lexeme) {
    return lexeme.kind == META_TK_NAME || lexeme.kind == META_TK_BAD_NAME;
}

bool lexeme_is_annotation(Lexeme lexeme) {
    return lexeme.kind == META_TK_AT_GREEDY || lexeme.kind == META_TK_AT_LEFT ||
           lexeme.kind == META_TK_AT_MODE || lexeme.kind == META_TK_AT_ORDERED ||
           lexeme.kind == META_TK_AT_AFTER || lexeme.kind == META_TK_AT_CONTEXTUAL ||
           lexeme.kind == META_TK_AT_SOFT || lexeme.kind == META_TK_BAD_ANNOTATION;
}

bool lexeme_is_lazy(int kind) {
    return kind == META_TK_LAZY_QUESTION || kind == META_TK_LAZY_STAR || kind == META_TK_LAZY_PLUS;
}

bool lexemes_touch(Lexeme first, Lexeme second) {
    return first.span.end == second.span.start;
}
