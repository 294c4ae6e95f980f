#include "read/syntax/explain.h"

#include "read/bounds.h"
#include "read/syntax/advice.h"

typedef struct Fault {
    Diagnostics *diagnostics;
    Lexemes before;
    Lexeme previous, found;
    Place place;
} Fault;

static const char *describe_found(const Fault *fault) {
    Arena *arena = fault->diagnostics->arena;
    return span_length(fault->found.span) == 0
               ? "the end of the declaration"
               : string_format(arena, "`%s`", span_brief(arena, fault->found.span));
}

static Diagnostic *report_expected(const Fault *fault, const char *expected) {
    return diagnostics_error(fault->diagnostics, fault->found.span, "expected %s, found %s",
                             expected, describe_found(fault));
}

static Diagnostic *report_unexpected(const Fault *fault) {
    return diagnostics_error(fault->diagnostics, fault->found.span, "unexpected %s",
                             describe_found(fault));
}

static bool explain_open_bracket(const Fault *fault) {
    Lexeme opener = place_open_bracket(fault->before);
    bool ends_body = fault->found.kind == META_TK_SEMI || fault->found.kind == META_TK_ARROW;
    if (!ends_body || opener.kind == LEXEME_NONE) {
        return false;
    }
    bool is_angle = opener.kind == LEXEME_LANGLE;
    Diagnostic *error = report_expected(fault, is_angle ? "`>`" : "`)`");
    diagnostic_note_at(error, opener.span, "this `%c` is never closed", is_angle ? '<' : '(');
    return true;
}

static bool is_plain_quantifier(int kind) {
    return kind == META_TK_QUESTION || kind == META_TK_STAR || kind == META_TK_PLUS;
}

static bool is_quantifier(int kind) {
    return is_plain_quantifier(kind) || lexeme_is_lazy(kind);
}

static bool explain_stacked_quantifier(const Fault *fault) {
    if (!(is_quantifier(fault->previous.kind) || fault->previous.kind == META_TK_RBRACE) ||
        !(is_quantifier(fault->found.kind) || fault->found.kind == META_TK_LBRACE)) {
        return false;
    }
    Diagnostic *error = diagnostics_error(fault->diagnostics, fault->found.span,
                                          "a quantifier cannot directly follow another");
    int first = fault->previous.kind;
    int second = fault->found.kind;
    if (is_plain_quantifier(first) && is_plain_quantifier(second)) {
        diagnostic_help(error, "write one for both: `%s`",
                        first == second ? span_brief(error->arena, fault->found.span) : "*");
    } else {
        diagnostic_help(error, "put the first in parentheses, as in `(x{2})?`");
    }
    return true;
}

// `import "a";` and the headers of ANTLR.
static const char *keyword_help(Span name) {
    if (span_equals(name, "import") || span_equals(name, "include")) {
        return "an import is written `@import(\"file.parsuna\");`";
    }
    if (span_equals(name, "grammar") || span_equals(name, "lexer") || span_equals(name, "parser")) {
        return "a grammar has no header: it is named after its file";
    }
    if (span_equals(name, "skip") || span_equals(name, "ignore") || span_equals(name, "hidden")) {
        return "remove the word before it, and write `-> skip` before the `;`";
    }
    return span_equals(name, "mode") ? "put `@mode(name)` before each token of the mode" : NULL;
}

static Advice find_advice(const Fault *fault) {
    Advice advice = advice_for(fault->place, fault->previous.kind, fault->found.kind);
    if (fault->place == PLACE_NAMED && keyword_help(fault->previous.span)) {
        advice.help = keyword_help(fault->previous.span);
    }
    if (fault->place == PLACE_BODY && is_quantifier(fault->found.kind) && !advice.help) {
        advice.help = "a quantifier follows what it repeats, as in `x*`";
    }
    return advice;
}

static void explain_lexeme(const Fault *fault) {
    Advice advice = find_advice(fault);
    if (fault->place == PLACE_BODY && !advice.expected &&
        (explain_open_bracket(fault) || explain_stacked_quantifier(fault))) {
        return;
    }
    Diagnostic *error =
        advice.expected ? report_expected(fault, advice.expected) : report_unexpected(fault);
    if (advice.help) {
        diagnostic_help(error, "%s", advice.help);
    }
}

static void explain_misfit(Diagnostics *diagnostics, Lexemes lexemes, size_t offset) {
    size_t index = lexemes_find(lexemes_slice(lexemes, 0, lexemes.count - 1), offset);
    Fault fault = {.diagnostics = diagnostics,
                   .before = lexemes_slice(lexemes, 0, index),
                   .previous = lexeme_at(lexemes, index - 1),
                   .found = lexemes.items[index]};
    fault.place = place_after(fault.before);
    explain_lexeme(&fault);
}

void explain_fault(Diagnostics *diagnostics, const SyntaxTree *tree) {
    Span span = tree->fault_span;
    if (tree->fault == SYNTAX_MISFIT) {
        explain_misfit(diagnostics, tree->lexemes, span.start);
    } else if (tree->fault == SYNTAX_TOO_DEEP) {
        Diagnostic *error = diagnostics_error(diagnostics, span,
                                              "the nesting is deeper than the limit of %d levels",
                                              READ_MAX_NESTING);
        diagnostic_help(error, "move the inner part to a fragment");
    } else if (tree->fault == SYNTAX_TOO_LONG) {
        diagnostics_error(
            diagnostics, span,
            "the file has more than the limit of %d names, literals, marks and comments",
            READ_MAX_LEXEMES);
    } else {
        diagnostics_error(diagnostics, span, "%s", tree->message);
    }
}
