// action = name:NAME (LPAREN mode:NAME RPAREN)?;
#include "base/spelling.h"
#include "read/model/builder.h"

// The actions of ANTLR.
static const char *const foreign_actions[][2] = {
    {"channel", "write `skip`: a skip token still reaches the consumer as an event"},
    {"popMode", "write `pop`"},
    {"pushMode", "write `push(mode)`"},
    {"type", "write `kind(NAME)`, in a file with `@extended;`"},
};

static const char *action_help(Arena *arena, Span name) {
    for (size_t i = 0; i < COUNT_OF(foreign_actions); i++) {
        if (span_equals(name, foreign_actions[i][0])) {
            return foreign_actions[i][1];
        }
    }
    Speller speller = {.word = span_brief(arena, name)};
    for (int kind = ACTION_SKIP; kind <= ACTION_MORE; kind++) {
        speller_consider(&speller, action_name((ActionKind)kind));
    }
    return speller.best ? string_format(arena, "did you mean `%s`?", speller.best)
                        : "the actions are `skip`, `push(mode)` and `pop`, and with `@extended;` "
                          "also `mode(mode)`, `kind(NAME)` and `more`";
}

static bool find_kind(const Builder *builder, Span name, ActionKind *kind) {
    for (int i = ACTION_SKIP; i <= ACTION_MORE; i++) {
        if (span_equals(name, action_name((ActionKind)i))) {
            *kind = (ActionKind)i;
            return true;
        }
    }
    Diagnostic *error = diagnostics_error(builder->diagnostics, name, "unknown action `%s`",
                                          span_brief(builder->arena, name));
    diagnostic_help(error, "%s", action_help(builder->arena, name));
    return false;
}

static bool has_right_operand(const Builder *builder, const Action *action) {
    const char *name = action_name(action->kind);
    bool is_kind = action->kind == ACTION_KIND;
    bool needs_one = is_kind || action->kind == ACTION_PUSH || action->kind == ACTION_MODE;
    if (needs_one && !action->mode.name) {
        Diagnostic *error =
            diagnostics_error(builder->diagnostics, action->span, "`%s` needs the name of a %s",
                              name, is_kind ? "token" : "mode");
        diagnostic_help(error, "write `%s(%s)`", name, is_kind ? "NAME" : "mode");
        return false;
    }
    if (!needs_one && action->mode.name) {
        Diagnostic *error =
            diagnostics_error(builder->diagnostics, action->mode.span, "`%s` takes no mode", name);
        diagnostic_help(error, "write `%s` alone", name);
        return false;
    }
    return true;
}

ModeName build_mode_name(const Builder *builder, Span span) {
    return (ModeName){.name = span_string(builder->arena, span), .span = span};
}

// A faulty action that names a mode is kept as a push, so that the mode does not seem unused.
void build_action(const Builder *builder, const SyntaxNode *node, Declaration *declaration) {
    const SyntaxNode *operand = syntax_child(node, META_LK_MODE);
    Action action = {.kind = ACTION_PUSH, .span = node->span};
    if (operand) {
        action.mode = build_mode_name(builder, operand->span);
    }
    bool is_sound = find_kind(builder, syntax_child(node, META_LK_NAME)->span, &action.kind) &&
                    has_right_operand(builder, &action);
    if (operand && action.kind == ACTION_KIND) {
        action.kind_name = build_name(builder, operand->span);
        action.mode = (ModeName){0};
    }
    if (is_sound || operand) {
        VEC_PUSH(builder->arena, &declaration->actions, action);
        declaration->is_skip |= action.kind == ACTION_SKIP;
    }
}
