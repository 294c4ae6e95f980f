// Tokens and runs of lex failures. Recovery lexes the same input many times over, so from the
// first error on they are cached.
#ifndef PSN_ENGINE_LEXER_H_INCLUDED
#define PSN_ENGINE_LEXER_H_INCLUDED

#include "scanner.h"
// @if matcher
#include "irregular.h"
// @end

enum {
    // In codepoints. A longer run counts as several tokens.
    MAX_FAILURE_RUN = 4096,
    CACHE_SIZE = 256,
};

// A free slot holds the end of input.
typedef struct {
    uint64_t start;
    uint32_t mode;
    Match match;
} CachedMatch;

typedef struct {
    const Tables *tables;
    Scanner scanner;
    // @if matcher
    Irregular irregular;
    // @end
    ARRAY_OF(CachedMatch) cache;
    // Whether an error must be told with no more input than its own line.
    bool is_interactive;
} Lexer;

static Match lexer_extend_failure(Lexer *lexer, uint32_t mode, Match first) {
    uint32_t cause = first.cause;
    uint64_t end = first.end;
    for (uint32_t i = 1; i < MAX_FAILURE_RUN; i++) {
        Match next = scanner_scan(&lexer->scanner, lexer->tables->mode_start[mode], end);
        if (next.kind != first.kind || lexer->scanner.reader.met_fence) {
            break;
        }
        end = next.end;
        if (cause == CAUSE_UNKNOWN) {
            cause = next.cause;
        }
    }
    Match run = {first.kind, cause, end};
    return run;
}

// A lex failure is an error, so an interactive parser does not wait to see what the next line has.
static Match lexer_scan(Lexer *lexer, uint32_t mode, uint64_t start) {
    Match first = scanner_scan(&lexer->scanner, lexer->tables->mode_start[mode], start);
    if (first.kind != lexer->tables->token_count || lexer->scanner.reader.met_fence) {
        return first;
    }
    // @if empty_skips
    if (lexer->tables->mode_empty_skip[mode] != 0) {
        return first;
    }
    // @end
    bool was_fenced = lexer->scanner.reader.is_fenced;
    if (lexer->is_interactive && !was_fenced) {
        reader_raise_fence(&lexer->scanner.reader, first.end);
    }
    Match run = lexer_extend_failure(lexer, mode, first);
    lexer->scanner.reader.is_fenced = was_fenced;
    lexer->scanner.reader.met_fence = false;
    return run;
}

// A fence changes what matches, so an interactive parser has no cache.
static void lexer_start_caching(Lexer *lexer) {
    if (lexer->is_interactive) {
        return;
    }
    Match none = {KIND_EOF, CAUSE_UNKNOWN, 0};
    CachedMatch free_slot = {0, CAUSE_UNKNOWN, none};
    for (uint32_t i = lexer->cache.count; i < CACHE_SIZE; i++) {
        PUSH(lexer->cache, free_slot);
    }
}

static Match lexer_match_at(Lexer *lexer, uint32_t mode, uint64_t start) {
    if (lexer->cache.count < CACHE_SIZE) {
        return lexer_scan(lexer, mode, start);
    }
    uint32_t slot = (uint32_t)((start * 3 + mode) % CACHE_SIZE);
    CachedMatch known = lexer->cache.items[slot];
    if (known.match.kind != KIND_EOF && known.start == start && known.mode == mode) {
        return known.match;
    }
    Match match = lexer_scan(lexer, mode, start);
    if (lexer->scanner.reader.status == STATUS_OK) {
        CachedMatch cached = {start, mode, match};
        lexer->cache.items[slot] = cached;
    }
    return match;
}

#endif
