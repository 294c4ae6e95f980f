#include "lexer/lexicons.h"

#include "base/interner.h"
#include "runtime/engine/codes.h"

// What a latest token says of the next scan. Those that say the same share a context.
typedef enum LineState {
    LINE_BEFORE_INPUT,
    LINE_ENDED,
    LINE_BEGUN,
} LineState;

typedef struct Finder {
    Arena *arena;
    const Grammar *grammar;
    Contexts *contexts;
    Interner signatures; // By context, halved: a LineState, then the `@after` tokens that may come.
    Interner variants;   // A mode, then all its tokens that take part.
} Finder;

static bool is_newline(const Grammar *grammar, const Declaration *token) {
    return grammar->layout && token == grammar->layout->newline->target;
}

// A soft keyword may be the name that it stands for.
static bool may_follow(const Declaration *token, const Declaration *latest) {
    for (size_t i = 0; i < token->after.count; i++) {
        const Declaration *listed = token->after.items[i]->target;
        if (listed == latest || token_is_listed(listed->soft, latest)) {
            return true;
        }
    }
    return false;
}

// `latest` is NULL where no token that `@after` can name has come.
static uint32_t context_of(Finder *finder, const Declaration *latest, LineState line) {
    Declarations tokens = finder->grammar->tokens;
    Numbers signature = {0};
    numbers_push(finder->arena, &signature, finder->grammar->layout ? line : LINE_BEGUN);
    for (uint32_t kind = TOKEN_EOF + 1; kind < tokens.count && latest; kind++) {
        if (may_follow(tokens.items[kind], latest)) {
            numbers_push(finder->arena, &signature, kind);
        }
    }
    return 2 * interner_add_numbers(&finder->signatures, signature, NULL);
}

static bool has_after(Declarations tokens) {
    for (size_t kind = TOKEN_EOF + 1; kind < tokens.count; kind++) {
        if (tokens.items[kind]->after.count > 0) {
            return true;
        }
    }
    return false;
}

// The contexts at the start of a line come first.
static void find_contexts(Finder *finder) {
    const Grammar *grammar = finder->grammar;
    Numbers *by_kind = &finder->contexts->by_kind;
    numbers_push(finder->arena, by_kind, context_of(finder, NULL, LINE_BEFORE_INPUT));
    uint32_t ended =
        grammar->layout ? context_of(finder, grammar->layout->newline->target, LINE_ENDED) : 0;
    uint32_t plain = context_of(finder, NULL, LINE_BEGUN);
    bool may_differ = has_after(grammar->tokens);
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        const Declaration *token = grammar->tokens.items[kind];
        if (token->is_indentation || is_newline(grammar, token)) {
            numbers_push(finder->arena, by_kind, ended);
        } else {
            numbers_push(finder->arena, by_kind,
                         may_differ ? context_of(finder, token, LINE_BEGUN) : plain);
        }
    }
    numbers_push(finder->arena, by_kind, plain);
}

static bool takes_part(const Finder *finder, const Declaration *token, uint32_t context) {
    Numbers signature = interner_numbers(&finder->signatures, context / 2);
    bool is_in_brackets = context % 2 == 1;
    bool is_allowed = token->after.count == 0;
    for (size_t i = 1; i < signature.count; i++) {
        is_allowed |= signature.items[i] == token->kind;
    }
    bool may_end_line = signature.items[0] == LINE_BEGUN && !is_in_brackets;
    return is_allowed && (may_end_line || !is_newline(finder->grammar, token));
}

static void add_once(Arena *arena, Numbers *lexicon, uint32_t kind) {
    if (lexicon->count == 0 || VEC_LAST(lexicon) != kind) {
        numbers_push(arena, lexicon, kind);
    }
}

static Numbers *tokens_by_mode(Arena *arena, const Grammar *grammar) {
    Numbers *members = ARENA_ARRAY(arena, Numbers, grammar->modes.count);
    for (uint32_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        const Declaration *token = grammar->tokens.items[kind];
        if (token->modes.count == 0 && !token->is_indentation) {
            add_once(arena, &members[MODE_DEFAULT], kind);
        }
        for (size_t i = 0; i < token->modes.count; i++) {
            add_once(arena, &members[token->modes.items[i].number], kind);
        }
    }
    return members;
}

static void find_variants(Finder *finder) {
    const Grammar *grammar = finder->grammar;
    const Numbers *members = tokens_by_mode(finder->arena, grammar);
    Numbers key = {0};
    for (uint32_t context = 0; context < 2 * finder->signatures.keys.count; context++) {
        for (uint32_t mode = 0; mode < grammar->modes.count; mode++) {
            key.count = 0;
            numbers_push(finder->arena, &key, mode);
            for (size_t i = 0; i < members[mode].count; i++) {
                if (takes_part(finder, grammar->tokens.items[members[mode].items[i]], context)) {
                    numbers_push(finder->arena, &key, members[mode].items[i]);
                }
            }
            numbers_push(finder->arena, &finder->contexts->variants,
                         interner_add_numbers(&finder->variants, key, NULL));
        }
    }
}

// A variant's contextual tokens go to their own list.
static Numbers ordinary_tokens(Finder *finder, Numbers variant) {
    Contexts *contexts = finder->contexts;
    Numbers lexicon = {0};
    for (size_t i = 1; i < variant.count; i++) {
        bool is_contextual = finder->grammar->tokens.items[variant.items[i]]->is_contextual;
        numbers_push(finder->arena, is_contextual ? &contexts->contextual_tokens : &lexicon,
                     variant.items[i]);
    }
    numbers_push(finder->arena, &contexts->mode_contextuals, contexts->contextual_tokens.count);
    return lexicon;
}

static Lexicons list_lexicons(Finder *finder) {
    Arena *arena = finder->arena;
    Contexts *contexts = finder->contexts;
    Lexicons lexicons = {0};
    numbers_push(arena, &contexts->mode_contextuals, 0);
    for (uint32_t i = 0; i < finder->variants.keys.count; i++) {
        Numbers lexicon = ordinary_tokens(finder, interner_numbers(&finder->variants, i));
        VEC_PUSH(arena, &lexicons, lexicon);
    }
    Numbers own_lexicon = numbers_zeroed(arena, finder->grammar->tokens.count);
    for (size_t i = 0; i < contexts->contextual_tokens.count; i++) {
        uint32_t kind = contexts->contextual_tokens.items[i];
        if (own_lexicon.items[kind] == 0) {
            own_lexicon.items[kind] = (uint32_t)lexicons.count;
            VEC_PUSH(arena, &lexicons, (Numbers){0});
            numbers_push(arena, &VEC_LAST(&lexicons), kind);
        }
        numbers_push(arena, &contexts->contextual_modes, own_lexicon.items[kind]);
    }
    return lexicons;
}

static void report_too_many(const Grammar *grammar, Diagnostics *diagnostics) {
    size_t kind = TOKEN_EOF + 1;
    while (grammar->tokens.items[kind]->after.count == 0) {
        kind++;
    }
    diagnostics_error(diagnostics, grammar->tokens.items[kind]->after.items[0]->span,
                      "the lists of `@after` tell more than %d sorts of tokens apart",
                      CONTEXT_STRIDE / 2);
}

Lexicons lexicons_find(Arena *arena, const Grammar *grammar, Contexts *contexts,
                       Diagnostics *diagnostics) {
    Finder finder = {arena, grammar, contexts, {.arena = arena}, {.arena = arena}};
    find_contexts(&finder);
    if (2 * finder.signatures.keys.count > CONTEXT_STRIDE) {
        report_too_many(grammar, diagnostics);
        return (Lexicons){0};
    }
    find_variants(&finder);
    return list_lexicons(&finder);
}

Lexicons lexicons_add_regular(Arena *arena, Lexicons lexicons, Declarations tokens) {
    Lexicons all = {0};
    for (size_t i = 0; i < lexicons.count; i++) {
        VEC_PUSH(arena, &all, lexicons.items[i]);
    }
    for (size_t i = 0; i < lexicons.count; i++) {
        Numbers regular = {0};
        for (size_t j = 0; j < lexicons.items[i].count; j++) {
            uint32_t kind = lexicons.items[i].items[j];
            if (!tokens.items[kind]->is_irregular) {
                numbers_push(arena, &regular, kind);
            }
        }
        VEC_PUSH(arena, &all, regular);
    }
    return all;
}
