#include "lexer/line_ends.h"

typedef struct Trap {
    const char *text;
    const char *where; // How the line end stands in the text.
} Trap;

static const Trap traps[] = {
    {" \n", "that follows a space"},
    {"\t\n", "that follows a tab"},
    {"\n\n", "that comes before an empty line"},
    {"\n ", "that comes before a space"},
};

// The token that wins all of an ASCII text in a lexicon, or NULL.
static const Declaration *winner_of(const Linter *linter, size_t lexicon, const char *text) {
    const Dfa *dfa = linter->dfa;
    uint32_t state = dfa->mode_start.items[lexicon];
    for (; *text; text++) {
        state = dfa_row(dfa, state)[dfa_class_of(dfa, (unsigned char)*text)];
    }
    return linter->grammar->tokens.items[dfa->accept.items[state]];
}

static bool is_line_end(const Linter *linter, const Declaration *token) {
    const Layout *layout = linter->grammar->layout;
    return token && !token->is_skip &&
           (token->after.count > 0 || (layout && layout->newline->target == token));
}

// Returns whether it warned.
static bool check_traps(const Linter *linter, size_t lexicon, const Declaration *line_end) {
    for (size_t i = 0; i < COUNT_OF(traps); i++) {
        const Declaration *eater = winner_of(linter, lexicon, traps[i].text);
        if (eater && eater->is_skip) {
            Diagnostic *warning = diagnostics_warning(linter->diagnostics, eater->name_span,
                                                      "`%s` takes a line end %s, so `%s` misses it",
                                                      eater->name, traps[i].where, line_end->name);
            diagnostic_help(warning, "let it take either blanks or one line end, as in "
                                     "`' '+ | '\\n'`");
            return true;
        }
    }
    return false;
}

static bool can_skip_line_end(const Linter *linter) {
    for (size_t i = 0; i < linter->lexicons.count; i++) {
        const Declaration *token = winner_of(linter, i, "\n");
        if (token && token->is_skip) {
            return true;
        }
    }
    return false;
}

static void check_blank_lines(const Linter *linter, const Declaration *newline) {
    if (can_skip_line_end(linter)) {
        return;
    }
    Diagnostic *warning =
        diagnostics_warning(linter->diagnostics, newline->name_span,
                            "no skip token takes a line end, so a blank line is an error");
    diagnostic_note(warning, "`%s` takes only the end of a line with a token, outside brackets",
                    newline->name);
    diagnostic_help(warning, "declare one after it: `BREAK = '\\n' -> skip;`");
}

void line_ends_report(const Linter *linter) {
    const Layout *layout = linter->grammar->layout;
    const Declaration *newline = NULL;
    for (size_t i = 0; i < linter->lexicons.count; i++) {
        const Declaration *token = winner_of(linter, i, "\n");
        if (is_line_end(linter, token) && check_traps(linter, i, token)) {
            return;
        }
        newline = layout && layout->newline->target == token ? token : newline;
    }
    if (newline) {
        check_blank_lines(linter, newline);
    }
}
