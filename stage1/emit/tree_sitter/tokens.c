#include "emit/tree_sitter/tokens.h"

#include "base/bitset.h"
#include "emit/literals.h"
#include "emit/tree_sitter/pattern.h"

static const char *string_of(Arena *arena, const Expr *literal) {
    Text bytes = {.arena = arena};
    for (size_t i = 0; i < literal->codepoints.count; i++) {
        text_add_codepoint(&bytes, literal->codepoints.items[i]);
    }
    Text string = {.arena = arena};
    literal_add_string(&string, bytes.bytes, bytes.length, ESCAPES_UTF16);
    return text_string(&string);
}

// tree-sitter makes a rule, and not a token, of a hidden string.
static const char *spell(Regexes *regexes, const Symbol *symbol, TermId regex, bool is_merged) {
    Arena *arena = regexes->terms.arena;
    const Expr *literal = is_merged ? NULL : token_literal(symbol->owner);
    if (literal && !literal->ignores_case && regex != TERM_NOTHING && !symbol_is_hidden(symbol)) {
        return string_of(arena, literal);
    }
    return string_format(arena, "/%s/u", regex_source(regexes, regex));
}

// A skip of white space is hidden, as tree-sitter's users expect. A comment stays a node.
static const char *name_of(Syntax *syntax, Regexes *regexes, const Declaration *token,
                           TermId regex) {
    if (token->is_skip && regex_is_blank(regexes, regex)) {
        return syntax_claim_name(syntax, string_format(syntax->arena, "_%s", token->name));
    }
    return syntax_own_name(syntax, token);
}

static Bitset find_modes_with_skips(Arena *arena, const Grammar *grammar) {
    Bitset with_skips = bitset_new(arena, grammar->modes.count);
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        Numbers modes = token_modes(arena, grammar->tokens.items[kind]);
        for (size_t i = 0; i < modes.count && grammar->tokens.items[kind]->is_skip; i++) {
            bitset_add(with_skips, modes.items[i]);
        }
    }
    return with_skips;
}

// tree-sitter tries skips everywhere. An immediate token at least wins a tie with them.
static bool is_immediate(Arena *arena, const Declaration *token, Bitset modes_with_skips) {
    Numbers modes = token_modes(arena, token);
    for (size_t i = 0; i < modes.count; i++) {
        if (bitset_has(modes_with_skips, modes.items[i])) {
            return false;
        }
    }
    return !bitset_is_empty(modes_with_skips);
}

// The first symbol with each regular expression.
typedef struct Originals {
    Interner sources;
    Numbers symbols;
} Originals;

static uint32_t find_original(Originals *originals, const char *source, uint32_t symbol) {
    bool is_new = false;
    uint32_t number = interner_add_string(&originals->sources, source, &is_new);
    if (is_new) {
        numbers_push(originals->sources.arena, &originals->symbols, symbol);
    }
    return originals->symbols.items[number];
}

// A skip cannot be the alias of a token, which would then be skipped under its own name. A group
// around the pattern makes it a token of its own.
static void part_twins(Syntax *syntax, const Originals *skips, const Originals *others) {
    for (size_t i = 0; i < skips->symbols.count; i++) {
        const char *source = (const char *)skips->sources.keys.items[i].bytes;
        uint32_t other = interner_find_string(&others->sources, source);
        if (other != INTERNER_ABSENT) {
            Symbol *skip = &syntax->symbols.items[skips->symbols.items[i]];
            skip->pattern = string_format(syntax->arena, "/(%s)/u", source);
            skip->twin = others->symbols.items[other];
            syntax->symbols.items[skip->twin].twin = skip->original;
        }
    }
}

// By kind: all the text that comes out as it, which `-> kind` may bring from other tokens.
// Such kinds are added to `merged`.
static Numbers translate_patterns(Regexes *regexes, const Grammar *grammar, Bitset merged,
                                  Diagnostics *diagnostics) {
    Numbers patterns = {0};
    for (size_t kind = TOKEN_EOF; kind < grammar->tokens.count; kind++) {
        numbers_push(regexes->terms.arena, &patterns, TERM_NOTHING);
    }
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        const Declaration *token = grammar->tokens.items[kind];
        TermId own = pattern_translate(regexes, grammar, token, diagnostics);
        uint32_t shown = token_shown_as(token)->kind;
        patterns.items[shown] = term_or(&regexes->terms, patterns.items[shown], own);
        if (shown != kind) {
            bitset_add(merged, shown);
        }
    }
    return patterns;
}

void tokens_translate(Syntax *syntax, Diagnostics *diagnostics) {
    const Grammar *grammar = syntax->grammar;
    Regexes regexes = regexes_new(syntax->arena);
    Bitset modes_with_skips = find_modes_with_skips(syntax->arena, grammar);
    Originals skips = {.sources.arena = syntax->arena};
    Originals others = {.sources.arena = syntax->arena};
    Bitset merged = bitset_new(syntax->arena, grammar->tokens.count);
    Numbers patterns = translate_patterns(&regexes, grammar, merged, diagnostics);
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        const Declaration *token = grammar->tokens.items[kind];
        TermId regex = patterns.items[kind];
        Symbol *symbol = &syntax->symbols.items[token->index];
        symbol->name = name_of(syntax, &regexes, token, regex);
        symbol->pattern = spell(&regexes, symbol, regex, bitset_has(merged, kind));
        symbol->original = find_original(token->is_skip ? &skips : &others,
                                         regex_source(&regexes, regex), token->index);
        symbol->twin = token->index;
        symbol->is_immediate = is_immediate(syntax->arena, token, modes_with_skips);
        syntax->symbols.items[symbol->original].is_immediate &= symbol->is_immediate;
    }
    part_twins(syntax, &skips, &others);
}
