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

bool lexeme_is_word(Lexeme lexeme) {
    return lexeme.kind == META_TK_NAME || lexeme.kind == META_TK_BAD_NAME;
}

bool lexeme_is_annotation(Lexeme lexeme) {
    return lexeme.kind == META_TK_AT_GREEDY || lexeme.kind == META_TK_AT_LEFT ||
           lexeme.kind == META_TK_AT_MODE || lexeme.kind == META_TK_AT_ORDERED ||
           lexeme.kind == META_TK_BAD_ANNOTATION;
}

bool lexeme_is_lazy(int kind) {
    return kind == META_TK_LAZY_QUESTION || kind == META_TK_LAZY_STAR || kind == META_TK_LAZY_PLUS;
}

bool lexemes_touch(Lexeme first, Lexeme second) {
    return first.span.end == second.span.start;
}
