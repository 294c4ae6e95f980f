// Literals and other character patterns in rules, where only names belong.
#include "base/ascii.h"
#include "base/span.h"
#include "check/checker.h"
#include "check/renaming.h"

typedef struct Scan {
    Checker *checker;
    Interner literals;   // The texts of the tokens that are just one literal.
    Declarations tokens; // By number in `literals`.
    Interner symbols;    // Numbers the other texts that are no words, so that their names differ.
} Scan;

static void index_literal_token(Scan *scan, Declaration *token) {
    if (token->body->kind != EXPR_LITERAL || token->is_skip) {
        return;
    }
    bool is_new = false;
    interner_add_numbers(&scan->literals, token->body->codepoints, &is_new);
    if (is_new) {
        VEC_PUSH(scan->checker->scratch, &scan->tokens, token);
    }
}

static bool is_word(Numbers codepoints) {
    for (size_t i = 0; i < codepoints.count; i++) {
        if (!ascii_is_letter(codepoints.items[i])) {
            return false;
        }
    }
    return true;
}

// A keyword is named after itself.
static const char *propose_name(Scan *scan, Numbers codepoints) {
    const Checker *checker = scan->checker;
    Text name = {.arena = checker->scratch};
    if (is_word(codepoints)) {
        for (size_t i = 0; i < codepoints.count; i++) {
            text_add_codepoint(&name, codepoints.items[i]);
        }
    } else {
        unsigned earlier = interner_add_numbers(&scan->symbols, codepoints, NULL);
        text_add_format(&name, earlier > 0 ? "SYMBOL%u" : "SYMBOL", earlier + 1);
    }
    return renaming_free_name(checker, checker_recase(checker, text_string(&name), true), NULL);
}

static void report_literal(Scan *scan, const Declaration *rule, const Expr *literal) {
    Checker *checker = scan->checker;
    Diagnostic *error = diagnostics_error(checker_spoil(checker, rule), literal->span,
                                          literal->codepoints.count == 0 && rule->is_extended
                                              ? "an empty literal is no token"
                                              : "a rule cannot hold a literal; it names tokens");
    Numbers text = literal->codepoints;
    uint32_t known = interner_find(&scan->literals, text.items, text.count * sizeof *text.items);
    if (text.count == 0) {
        diagnostic_help(error, "remove it: an alternative may be empty");
    } else if (known < scan->tokens.count) {
        diagnostic_help(error, "write `%s`, the token for this text",
                        scan->tokens.items[known]->name);
    } else {
        const char *name = propose_name(scan, text);
        diagnostic_help(error, "declare `%s = %s;`%s and write `%s` here", name,
                        span_brief(checker->scratch, literal->span),
                        is_word(text) ? " before the token for names," : "", name);
    }
    if (text.count > 0) {
        checker_offer_extended(error);
    }
}

// NULL unless the expression is one of those that only a token can hold, a literal aside.
static const char *pattern_name(const Expr *expr) {
    switch (expr->kind) {
    case EXPR_RANGE:
        return "a character range";
    case EXPR_ANY:
        return "`.`";
    case EXPR_PROPERTY:
        return "a Unicode property";
    case EXPR_NOT:
        return "`!`";
    default:
        return NULL;
    }
}

static Diagnostic *report_pattern(Checker *checker, const Declaration *rule, const Expr *pattern) {
    return diagnostics_error(checker_spoil(checker, rule), pattern->span,
                             "a rule cannot hold %s, which is for the characters of a token",
                             pattern_name(pattern));
}

static void offer_wildcard(Diagnostic *error, const Expr *pattern) {
    const Expr *excluded = pattern->kind == EXPR_NOT ? pattern->children.items[0] : pattern;
    if (excluded->kind != EXPR_RANGE && excluded->kind != EXPR_PROPERTY) {
        checker_offer_extended(error);
    }
}

static void scan_expr(Scan *scan, const Declaration *rule, const Expr *expr) {
    if (expr->kind == EXPR_LITERAL) {
        report_literal(scan, rule, expr);
    } else if (expr->kind == EXPR_TEST && expr->operand) {
        scan_expr(scan, rule, expr->operand);
    } else if (pattern_name(expr)) {
        Diagnostic *error = report_pattern(scan->checker, rule, expr);
        diagnostic_help(error, "declare a token for it, or list the tokens that may come here");
        offer_wildcard(error, expr);
    } else {
        for (size_t i = 0; i < expr->children.count; i++) {
            scan_expr(scan, rule, expr->children.items[i]);
        }
    }
}

static const Expr *first_pattern(const Expr *expr) {
    const Expr *found = pattern_name(expr) ? expr : NULL;
    for (size_t i = 0; i < expr->children.count && !found; i++) {
        found = first_pattern(expr->children.items[i]);
    }
    return found;
}

// A rule that is all characters has one fault: its name.
static void scan_rule(Scan *scan, const Declaration *rule) {
    Checker *checker = scan->checker;
    bool has_names = checker_facts(checker, rule)->references.count > 0;
    const Expr *pattern = has_names ? NULL : first_pattern(rule->body);
    if (pattern) {
        Diagnostic *error = report_pattern(checker, rule, pattern);
        diagnostic_help(error, "make `%s` a token by naming it `%s`", rule->name,
                        renaming_other_case(checker, rule));
        offer_wildcard(error, pattern);
    } else {
        scan_expr(scan, rule, rule->body);
    }
}

void check_characters_in_rules(Checker *checker) {
    Scan scan = {.checker = checker,
                 .literals = {.arena = checker->scratch},
                 .symbols = {.arena = checker->scratch}};
    const Grammar *grammar = checker->grammar;
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        index_literal_token(&scan, grammar->tokens.items[kind]);
    }
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        if (!grammar->declarations.items[i]->is_token) {
            scan_rule(&scan, grammar->declarations.items[i]);
        }
    }
}
