// The engine lexes by the coded scanners too.
#ifndef PSN_FAST_SCAN_FOR_ENGINE_H_INCLUDED
#define PSN_FAST_SCAN_FOR_ENGINE_H_INCLUDED

#include "scanner.h"

// After an error the engine caches its matches, since it asks for them again and again.
static bool lex_quickly(Lookahead *lookahead) {
    const Reader *reader = &lookahead->lexer.scanner.reader;
    uint64_t start = lookahead->offset;
    if (lookahead->lexer.cache.count > 0 || start >= reader_readable_end(reader)) {
        return false;
    }
    psn_CompactEvent skips[MAX_SKIPS];
    Window window = window_at(reader, start);
    Scanned token = scan_lexeme(&window, window.first_byte, lookahead->mode, skips);
    if (is_unknown(token.kind)) {
        return false;
    }
    for (uint32_t i = 0; i < token.skip_count; i++) {
        uint64_t end = start + (uint32_t)(skips[i].end_ - (uint32_t)start);
        lookahead_add_trivia(lookahead, TAG_TOKEN, skips[i].kind, end);
    }
    lookahead_add_token(lookahead, token.kind, 0, start + (size_t)(token.end - window.first_byte));
    return true;
}

#endif
