#include "check/mode_flow/wording.h"

static const char *join_modes(const Checker *checker, Numbers modes, const char *separator) {
    Text list = {.arena = checker->scratch};
    for (size_t i = 0; i < modes.count; i++) {
        text_add(&list, i > 0 ? separator : "");
        text_add(&list, checker->grammar->modes.items[modes.items[i]]);
    }
    return text_string(&list);
}

typedef bool Suits(const Declaration *other, const Declaration *token);

static bool has_same_text(const Declaration *other, const Declaration *token) {
    const Expr *literal = token_literal(token);
    const Expr *other_literal = token_literal(other);
    return literal && other_literal &&
           numbers_equal(literal->codepoints, other_literal->codepoints);
}

static bool pushes_its_mode(const Declaration *other, const Declaration *token) {
    const Action *last = other->actions.count > 0 ? &VEC_LAST(&other->actions) : NULL;
    return last && last->kind == ACTION_PUSH && token_is_in_mode(token, last->mode.number);
}

static bool may_return_to_its_mode(const Declaration *other, const Declaration *token) {
    return other->actions.count > 0 && VEC_LAST(&other->actions).kind == ACTION_POP &&
           token_is_in_mode(token, MODE_DEFAULT);
}

// The first token of the mode that suits, or NULL.
static const Declaration *find_token(const Checker *checker, Meeting misfit, Suits *suits) {
    Declarations tokens = checker->grammar->tokens;
    for (size_t kind = TOKEN_EOF + 1; kind < tokens.count; kind++) {
        const Declaration *other = tokens.items[kind];
        if (!other->is_skip && suits(other, misfit.name->target) &&
            token_is_in_mode(other, misfit.mode)) {
            return other;
        }
    }
    return NULL;
}

static void suggest_fixes(const Checker *checker, Diagnostic *warning, Meeting misfit) {
    const Declaration *token = misfit.name->target;
    const char *mode = checker->grammar->modes.items[misfit.mode];
    const Declaration *namesake = find_token(checker, misfit, has_same_text);
    if (namesake) {
        diagnostic_help(warning, "in the mode `%s` this text is the token `%s`: use that", mode,
                        namesake->name);
        return;
    }
    diagnostic_help(warning, "declare `%s` with `@mode(%s, %s)`", token->name,
                    join_modes(checker, token_modes(checker->scratch, token), ", "), mode);
    const Declaration *changer = find_token(checker, misfit, pushes_its_mode);
    changer = changer ? changer : find_token(checker, misfit, may_return_to_its_mode);
    if (changer) {
        diagnostic_help(warning, "or change the mode first, as `%s` does", changer->name);
    }
}

static Diagnostic *warn(const Checker *checker, const Expr *name, Numbers modes) {
    return diagnostics_warning(checker->diagnostics, name->name_span,
                               "%s `%s` can never match here, where the lexer is in the mode `%s`",
                               name->target->is_token ? "token" : "rule", name->text,
                               join_modes(checker, modes, "` or `"));
}

static const char *describe_modes(const Checker *checker, const Declaration *token) {
    Numbers modes = token_modes(checker->scratch, token);
    return string_format(checker->scratch, "only in the mode%s `%s`", modes.count > 1 ? "s" : "",
                         join_modes(checker, modes, "` and `"));
}

void warn_of_token_in_wrong_mode(const Checker *checker, const Expr *name, Numbers modes) {
    Diagnostic *warning = warn(checker, name, modes);
    diagnostic_note_at(warning, name->target->name_span, "`%s` is %s", name->text,
                       describe_modes(checker, name->target));
    suggest_fixes(checker, warning, (Meeting){.name = name, .mode = modes.items[0]});
}

void warn_of_rule_in_wrong_mode(const Checker *checker, const Expr *name, Numbers modes,
                                Meeting obstacle) {
    Diagnostic *warning = warn(checker, name, modes);
    diagnostic_note_at(warning, obstacle.name->name_span,
                       "it needs `%s` in the mode `%s`, but that token is %s", obstacle.name->text,
                       checker->grammar->modes.items[obstacle.mode],
                       describe_modes(checker, obstacle.name->target));
    suggest_fixes(checker, warning, obstacle);
}
