// Numbers the modes in the order in which `@mode` names them, and matches them with the pushes.
#include "base/spelling.h"
#include "check/checker.h"

typedef struct Mode {
    Span first_mention;
    bool has_tokens, is_pushed;
} Mode;

typedef struct Modes {
    Checker *checker;
    Interner names;
    VEC(Mode) list;
} Modes;

static uint32_t add_mode(Modes *modes, const char *name, Span span) {
    bool is_new = false;
    uint32_t number = interner_add_string(&modes->names, name, &is_new);
    if (is_new) {
        VEC_PUSH(modes->checker->arena, &modes->checker->grammar->modes, name);
        VEC_PUSH(modes->checker->scratch, &modes->list, (Mode){.first_mention = span});
    }
    return number;
}

static void enter_token(Modes *modes, Declaration *token) {
    modes->list.items[MODE_DEFAULT].has_tokens |= token->modes.count == 0 && !token->is_indentation;
    for (size_t i = 0; i < token->modes.count; i++) {
        ModeName *mode = &token->modes.items[i];
        mode->number = add_mode(modes, mode->name, mode->span);
        modes->list.items[mode->number].has_tokens = true;
    }
}

static void report_empty_mode(Modes *modes, const ModeName *mode) {
    Checker *checker = modes->checker;
    Diagnostic *error = diagnostics_error(checker->diagnostics, mode->span,
                                          "the mode `%s` has no tokens", mode->name);
    Speller speller = {.word = mode->name};
    size_t count = checker_may_spell(checker) ? modes->list.count : 0;
    for (size_t i = 0; i < count; i++) {
        if (modes->list.items[i].has_tokens) {
            speller_consider(&speller, checker->grammar->modes.items[i]);
        }
    }
    if (speller.best) {
        modes->list.items[interner_find_string(&modes->names, speller.best)].is_pushed = true;
        diagnostic_help(error, "did you mean `%s`?", speller.best);
    } else {
        diagnostic_help(error, "write `@mode(%s)` before each token of that mode", mode->name);
    }
}

static void resolve_push(Modes *modes, ModeName *mode) {
    uint32_t number = interner_find_string(&modes->names, mode->name);
    if (number != INTERNER_ABSENT && modes->list.items[number].has_tokens) {
        mode->number = number;
        modes->list.items[number].is_pushed = true;
    } else if (!modes->checker->has_lost_text) {
        report_empty_mode(modes, mode);
    }
}

static void resolve_pushes(Modes *modes, Declaration *declaration) {
    for (size_t i = 0; i < declaration->actions.count; i++) {
        ActionKind kind = declaration->actions.items[i].kind;
        if (kind == ACTION_PUSH || kind == ACTION_MODE) {
            resolve_push(modes, &declaration->actions.items[i].mode);
        }
    }
}

static void report_unpushed(const Modes *modes) {
    for (size_t i = MODE_DEFAULT + 1; i < modes->list.count; i++) {
        const char *name = modes->checker->grammar->modes.items[i];
        if (!modes->list.items[i].is_pushed) {
            Diagnostic *warning =
                diagnostics_warning(modes->checker->diagnostics, modes->list.items[i].first_mention,
                                    "nothing pushes the mode `%s`", name);
            diagnostic_help(warning, "add `-> push(%s)` to the token that opens it", name);
        }
    }
}

void check_modes(Checker *checker) {
    Modes modes = {.checker = checker, .names = {.arena = checker->scratch}};
    add_mode(&modes, "default", (Span){0});
    Declarations declarations = checker->grammar->declarations;
    for (size_t i = 0; i < declarations.count; i++) {
        if (declarations.items[i]->is_token && !declarations.items[i]->is_fragment) {
            enter_token(&modes, declarations.items[i]);
        }
    }
    for (size_t i = 0; i < declarations.count; i++) {
        resolve_pushes(&modes, declarations.items[i]);
    }
    if (!checker->has_lost_text) {
        report_unpushed(&modes);
    }
}
