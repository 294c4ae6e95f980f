#include "tools/antlr/foreign.h"

#include <string.h>

enum {
    MAX_SIGN_WORDS = 4
};

// Tokens in a row that only an older ANTLR has. "" stands for any token.
typedef struct Sign {
    const char *words[MAX_SIGN_WORDS];
    int version;
    const char *form;
} Sign;

static const Sign signs[] = {
    {{"class", "", "extends"}, 2, "a `class` header"},
    {{"header", "{"}, 2, "`header` sections without an `@`"},
    {{"tree", "grammar"}, 3, "tree grammars"},
    {{"output", "=", "AST"}, 3, "the option `output`"},
    {{"output", "=", "template"}, 3, "the option `output`"},
    {{"backtrack", "=", "true"}, 3, "the option `backtrack`"},
    {{"->", "^"}, 3, "rewrite rules"},
    {{"->", "$"}, 3, "rewrite rules"},
    {{"scope", "{"}, 3, "scopes"},
    {{"scope", "", "{"}, 3, "scopes"},
    {{"tokens {", "", "="}, 3, "values in `tokens`"},
    {{"tokens {", "", ";"}, 3, "`;` in `tokens`"},
};

// `tokens {` is one token, with any gap in it.
static bool is_word(Span word, const char *wanted) {
    size_t length = span_length(word);
    bool opens_tokens = length >= sizeof "tokens{" - 1 && span_bytes(word)[length - 1] == '{' &&
                        span_bytes(word)[0] == 't';
    return !*wanted || span_equals(word, wanted) ||
           (opens_tokens && strcmp(wanted, "tokens {") == 0);
}

static bool shows_sign(Spans words, size_t start, const Sign *sign) {
    for (size_t i = 0; i < MAX_SIGN_WORDS && sign->words[i]; i++) {
        if (start + i >= words.count || !is_word(words.items[start + i], sign->words[i])) {
            return false;
        }
    }
    return true;
}

// As in `expr^` and `';'!`.
static bool is_tree_operator(Spans words, size_t index) {
    Span word = words.items[index];
    return index > 0 && words.items[index - 1].end == word.start &&
           (span_equals(word, "^") || span_equals(word, "!"));
}

static bool has_header(Spans words) {
    for (size_t i = 0; i < words.count && i < 2; i++) {
        if (span_equals(words.items[i], "grammar")) {
            return true;
        }
    }
    return false;
}

void foreign_report_version(Diagnostics *diagnostics, Span span, int version, const char *form) {
    Diagnostic *error = diagnostics_error(
        diagnostics, span, "this is a grammar for ANTLR %d, and only ANTLR 4 is read", version);
    diagnostic_note(error, "ANTLR 4 has dropped %s", form);
    diagnostic_help(error, "port the grammar to ANTLR 4 first");
}

static bool report_older_version(Diagnostics *diagnostics, Spans words) {
    for (size_t i = 0; i < words.count; i++) {
        for (const Sign *sign = signs; sign < signs + COUNT_OF(signs); sign++) {
            if (shows_sign(words, i, sign) && (sign->version == 2) != has_header(words)) {
                foreign_report_version(diagnostics, words.items[i], sign->version, sign->form);
                return true;
            }
        }
        if (has_header(words) && is_tree_operator(words, i)) {
            foreign_report_version(diagnostics, words.items[i], 3, "the operators `^` and `!`");
            return true;
        }
    }
    return false;
}

bool foreign_report(Diagnostics *diagnostics, Span first_fault, Spans words) {
    if (has_header(words) && strncmp(span_bytes(first_fault), "=>", 2) == 0) {
        foreign_report_version(diagnostics, first_fault, 3, "predicates with `=>`");
        return true;
    }
    if (report_older_version(diagnostics, words)) {
        return true;
    }
    if (!has_header(words)) {
        Span span = words.count > 0 ? words.items[0] : first_fault;
        Diagnostic *error = diagnostics_error(diagnostics, span, "this is not an ANTLR 4 grammar");
        diagnostic_note(error, "one begins with `grammar Name;`, `lexer grammar Name;` or "
                               "`parser grammar Name;`");
    }
    return !has_header(words);
}
