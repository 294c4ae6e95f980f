// action = name:NAME (LPAREN mode:NAME RPAREN)?;
#include "base/spelling.h"
#include "read/model/builder.h"

static const char *const action_names[] = {
    [ACTION_SKIP] = "skip",
    [ACTION_PUSH] = "push",
    [ACTION_POP] = "pop",
};

// The actions of ANTLR.
static const char *const foreign_actions[][2] = {
    {"channel", "write `skip`: a skip token still reaches the consumer as an event"},
    {"mode", "write `pop, push(mode)`"},
    {"popMode", "write `pop`"},
    {"pushMode", "write `push(mode)`"},
};

static const char *action_help(Arena *arena, Span name) {
    for (size_t i = 0; i < COUNT_OF(foreign_actions); i++) {
        if (span_equals(name, foreign_actions[i][0])) {
            return foreign_actions[i][1];
        }
    }
    const char *closest =
        spelling_closest(span_brief(arena, name), action_names, COUNT_OF(action_names));
    return closest ? string_format(arena, "did you mean `%s`?", closest)
                   : "the actions are `skip`, `push(mode)` and `pop`";
}

static bool find_kind(const Builder *builder, Span name, ActionKind *kind) {
    for (size_t i = 0; i < COUNT_OF(action_names); i++) {
        if (span_equals(name, action_names[i])) {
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
    if (action->kind == ACTION_PUSH && !action->mode.name) {
        Diagnostic *error = diagnostics_error(builder->diagnostics, action->span,
                                              "`push` needs the name of a mode");
        diagnostic_help(error, "write `push(mode)`");
        return false;
    }
    if (action->kind != ACTION_PUSH && action->mode.name) {
        Diagnostic *error = diagnostics_error(builder->diagnostics, action->mode.span,
                                              "`%s` takes no mode", action_names[action->kind]);
        diagnostic_help(error, "write `%s` alone", action_names[action->kind]);
        return false;
    }
    return true;
}

ModeName build_mode_name(const Builder *builder, Span span) {
    return (ModeName){.name = span_string(builder->arena, span), .span = span};
}

// A faulty action that names a mode is kept as a push, so that the mode does not seem unused.
void build_action(const Builder *builder, const SyntaxNode *node, Declaration *declaration) {
    const SyntaxNode *mode = syntax_child(node, META_LK_MODE);
    Action action = {.kind = ACTION_PUSH, .span = node->span};
    if (mode) {
        action.mode = build_mode_name(builder, mode->span);
    }
    bool is_sound = find_kind(builder, syntax_child(node, META_LK_NAME)->span, &action.kind) &&
                    has_right_operand(builder, &action);
    if (is_sound || mode) {
        VEC_PUSH(builder->arena, &declaration->actions, action);
        declaration->is_skip |= action.kind == ACTION_SKIP;
    }
}
