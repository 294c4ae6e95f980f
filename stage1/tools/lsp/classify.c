// Gives each lexeme its role.
#include "grammar/grammar.h"
#include "read/syntax/syntax.h"
#include "tools/lsp/words.h"

typedef struct Classifier {
    Arena *arena;
    Lexemes lexemes;
    size_t index;
    Context context;
    Words words;
    size_t head, head_end; // The lexemes of the latest declared name, with its parameters.
} Classifier;

static size_t find_head_end(const Classifier *classifier) {
    return lexemes_after_head(classifier->lexemes, classifier->index);
}

static int kind_behind(const Classifier *classifier, size_t distance) {
    return lexeme_at(classifier->lexemes, classifier->index - distance).kind;
}

static Role role_by_case(const Word *word) {
    return grammar_names_token(word->text) ? ROLE_TOKEN : ROLE_RULE;
}

static bool is_case_suffix(const Classifier *classifier, const Word *word) {
    Lexeme previous = lexeme_at(classifier->lexemes, classifier->index - 1);
    return classifier->context == CONTEXT_TOKEN && span_equals(word->span, "i") &&
           previous.kind == META_TK_RPAREN && previous.span.end == word->span.start;
}

static void find_scope(const Classifier *classifier, Word *word) {
    const Lexeme *lexemes = classifier->lexemes.items;
    for (size_t i = classifier->head + 2; i < classifier->head_end; i += 2) {
        if (span_equals(lexemes[i].span, word->text)) {
            word->scope = span_bytes(lexemes[classifier->head].span);
            word->declares = i == classifier->index;
        }
    }
}

// The second and the third name of `@layout(NEWLINE, INDENT, DEDENT`.
static bool is_declared_by_layout(const Classifier *classifier) {
    return kind_behind(classifier, 4) == META_TK_AT_LAYOUT ||
           kind_behind(classifier, 6) == META_TK_AT_LAYOUT;
}

// A name before `=` begins a declaration wherever it stands, since a `;` may be missing.
static void classify_name(Classifier *classifier, Word *word) {
    Context context = classifier->context;
    int next = lexeme_at(classifier->lexemes, find_head_end(classifier)).kind;
    if (next == META_TK_EQUALS || next == META_TK_BAD_EQUALS ||
        (next == META_TK_COLON && context == CONTEXT_TOP)) {
        word->role = role_by_case(word);
        word->declares = true;
        classifier->head = classifier->index;
        classifier->head_end = find_head_end(classifier);
        classifier->context = word->role == ROLE_TOKEN ? CONTEXT_TOKEN : CONTEXT_RULE;
    } else if (context == CONTEXT_LIST || context == CONTEXT_KIND) {
        word->role = role_by_case(word);
        word->declares = is_declared_by_layout(classifier);
    } else if (context == CONTEXT_MODES || context == CONTEXT_PUSH) {
        word->role = ROLE_MODE;
        word->declares = context == CONTEXT_MODES;
    } else if (context == CONTEXT_ACTIONS) {
        word->role = ROLE_KEYWORD;
    } else if (is_case_suffix(classifier, word)) {
        word->role = ROLE_OPERATOR;
    } else if (next == META_TK_COLON) {
        word->role = ROLE_LABEL;
        word->scope = context == CONTEXT_TOKEN ? WORD_SCOPE_OF_CAPTURES : NULL;
        word->declares = context == CONTEXT_TOKEN;
    } else {
        word->role = role_by_case(word);
        find_scope(classifier, word);
    }
}

static Role role_of_sign(const Classifier *classifier, int kind) {
    switch (kind) {
    case META_TK_AT_AFTER:
    case META_TK_AT_CONTEXTUAL:
    case META_TK_AT_LAYOUT:
    case META_TK_AT_SOFT:
    case META_TK_AT_ANTLR:
    case META_TK_AT_EXTENDED:
    case META_TK_AT_GREEDY:
    case META_TK_AT_IMPORT:
    case META_TK_AT_LEFT:
    case META_TK_AT_MODE:
    case META_TK_AT_ORDERED:
    case META_TK_AT_RIGHT:
    case META_TK_AT_ADJACENT:
    case META_TK_AT_NEWLINE:
    case META_TK_AT_SAMELINE:
    case META_TK_BAD_ANNOTATION:
        return ROLE_KEYWORD;
    case META_TK_STRING:
        return kind_behind(classifier, 2) == META_TK_AT_IMPORT ? ROLE_PATH : ROLE_LITERAL;
    case META_TK_CHARACTER:
    case META_TK_BAD_UNCLOSED:
        return ROLE_LITERAL;
    case META_TK_DOT:
    case META_TK_PROPERTY:
        return ROLE_CLASS;
    case META_TK_NUMBER:
        return ROLE_NUMBER;
    case META_TK_ARROW:
    case META_TK_BANG:
    case META_TK_BAR:
    case META_TK_CUT:
    case META_TK_DOTS:
    case META_TK_DOTS_EQUALS:
    case META_TK_EQUALS:
    case META_TK_LAZY_PLUS:
    case META_TK_LAZY_QUESTION:
    case META_TK_LAZY_STAR:
    case META_TK_PLUS:
    case META_TK_QUESTION:
    case META_TK_STAR:
        return ROLE_OPERATOR;
    default:
        return ROLE_OTHER;
    }
}

static Context context_after_sign(const Classifier *classifier, int kind) {
    Context context = classifier->context;
    switch (kind) {
    case META_TK_SEMI:
    case META_TK_AT_CONTEXTUAL:
    case META_TK_AT_GREEDY:
    case META_TK_AT_IMPORT:
    case META_TK_AT_LEFT:
    case META_TK_AT_MODE:
    case META_TK_AT_ORDERED:
        return CONTEXT_TOP;
    case META_TK_AT_AFTER:
    case META_TK_AT_LAYOUT:
    case META_TK_AT_SOFT:
        return CONTEXT_LIST;
    case META_TK_ARROW:
        return CONTEXT_ACTIONS;
    case META_TK_LPAREN:
        if (kind_behind(classifier, 1) == META_TK_AT_MODE) {
            return CONTEXT_MODES;
        }
        if (context != CONTEXT_ACTIONS) {
            return context;
        }
        return span_equals(lexeme_at(classifier->lexemes, classifier->index - 1).span, "kind")
                   ? CONTEXT_KIND
                   : CONTEXT_PUSH;
    case META_TK_RPAREN:
        if (context == CONTEXT_MODES || context == CONTEXT_LIST) {
            return CONTEXT_TOP;
        }
        return context == CONTEXT_PUSH || context == CONTEXT_KIND ? CONTEXT_ACTIONS : context;
    default:
        return context;
    }
}

static void add_word(Classifier *classifier, Word word) {
    word.context_after = classifier->context;
    VEC_PUSH(classifier->arena, &classifier->words, word);
}

static void add_lexeme(Classifier *classifier, Lexeme lexeme) {
    Word word = {.span = lexeme.span, .text = span_string(classifier->arena, lexeme.span)};
    if (lexeme.kind == META_TK_NAME) {
        classify_name(classifier, &word);
    } else if (lexeme.kind == META_TK_HASH_NAME) {
        word = (Word){.span = span_trim(lexeme.span, 1, 0),
                      .text = word.text + 1,
                      .role = ROLE_RULE,
                      .scope = WORD_SCOPE_OF_NODES,
                      .declares = true};
    } else if (lexeme.kind == META_TK_DOLLAR_NAME) {
        word = (Word){.span = span_trim(lexeme.span, 1, 0),
                      .text = word.text + 1,
                      .role = ROLE_LABEL,
                      .scope = WORD_SCOPE_OF_CAPTURES};
    } else {
        word.role = role_of_sign(classifier, lexeme.kind);
        classifier->context = context_after_sign(classifier, lexeme.kind);
    }
    add_word(classifier, word);
    classifier->index++;
}

static void add_lexemes_before(Classifier *classifier, size_t offset) {
    size_t end = lexemes_find(classifier->lexemes, offset);
    while (classifier->index < end) {
        add_lexeme(classifier, classifier->lexemes.items[classifier->index]);
    }
}

Words words_read(Arena *arena, const Source *source) {
    Arena scratch = {0};
    Syntax syntax = syntax_read(&scratch, source, &(Diagnostics){.arena = &scratch});
    Classifier classifier = {.arena = arena, .lexemes = syntax.lexemes};
    VEC_RESERVE(arena, &classifier.words, syntax.lexemes.count + syntax.comments.count);
    for (size_t i = 0; i < syntax.comments.count; i++) {
        Span comment = syntax.comments.items[i].span;
        add_lexemes_before(&classifier, comment.start);
        add_word(&classifier, (Word){.span = comment, .text = "", .role = ROLE_COMMENT});
    }
    add_lexemes_before(&classifier, source->length);
    arena_free(&scratch);
    return classifier.words;
}
