// declaration = annotation* old_skip:QUESTION? _head EQUALS body:choice _actions? SEMI;
#include "read/model/builder.h"

static void report_repeated(const Builder *builder, const SyntaxNode *node) {
    const SyntaxNode *earlier = node->parent->first;
    while (earlier->first->kind != node->first->kind) {
        earlier = earlier->next;
    }
    Diagnostic *error = diagnostics_error(builder->diagnostics, node->span, "`%s` is given twice",
                                          span_brief(builder->arena, node->first->span));
    diagnostic_note_at(error, earlier->span, "it is first given here");
    diagnostic_help(error, "%s",
                    node->first->kind == META_TK_AT_MODE
                        ? "list all the modes in one, as in `@mode(first, second)`"
                        : "remove one of them");
}

// Returns whether the declaration had modes already.
static bool add_modes(const Builder *builder, const SyntaxNode *node, Declaration *declaration) {
    bool had_modes = declaration->modes.count > 0;
    SYNTAX_EACH(child, node) {
        if (child->label == META_LK_MODE) {
            VEC_PUSH(builder->arena, &declaration->modes, build_mode_name(builder, child->span));
        }
    }
    return had_modes;
}

static bool *flag_of(Declaration *declaration, int annotation) {
    if (annotation == META_TK_AT_CONTEXTUAL) {
        return &declaration->is_contextual;
    }
    if (annotation == META_TK_AT_ORDERED) {
        return &declaration->is_ordered;
    }
    return annotation == META_TK_AT_LEFT ? &declaration->is_left : &declaration->is_greedy;
}

// From an `annotation` node. Returns whether the declaration had it already.
static bool annotate(const Builder *builder, const SyntaxNode *node, Declaration *declaration) {
    if (node->first->kind == META_TK_AT_MODE) {
        return add_modes(builder, node, declaration);
    }
    if (node->first->kind == META_TK_AT_AFTER || node->first->kind == META_TK_AT_SOFT) {
        Exprs *list =
            node->first->kind == META_TK_AT_SOFT ? &declaration->soft : &declaration->after;
        bool had_some = list->count > 0;
        build_token_list(builder, node, list);
        return had_some;
    }
    bool *flag = flag_of(declaration, node->first->kind);
    bool was_set = *flag;
    *flag = true;
    return was_set;
}

static void build_annotations(const Builder *builder, const SyntaxNode *node,
                              Declaration *declaration) {
    bool has_reported = false;
    SYNTAX_EACH(child, node) {
        if (syntax_is_rule(child, META_RK_ANNOTATION) && annotate(builder, child, declaration) &&
            !has_reported) {
            report_repeated(builder, child);
            has_reported = true;
        }
    }
}

// _head = name:NAME | name:NAME_LANGLE parameter:NAME (COMMA parameter:NAME)* RANGLE;
static void build_parameters(const Builder *builder, const SyntaxNode *node,
                             Declaration *declaration) {
    SYNTAX_EACH(child, node) {
        if (child->label == META_LK_PARAMETER) {
            Expr *parameter = build_name(builder, child->span);
            VEC_PUSH(builder->arena, &declaration->parameters, parameter);
        }
    }
}

static void build_actions(const Builder *builder, const SyntaxNode *node,
                          Declaration *declaration) {
    SYNTAX_EACH(child, node) {
        if (syntax_is_rule(child, META_RK_ACTION)) {
            build_action(builder, child, declaration);
        }
    }
}

static void build_old_skip(const Builder *builder, Span mark, Declaration *declaration) {
    if (!declaration->is_token || declaration->is_fragment) {
        Diagnostic *error = diagnostics_error(
            builder->diagnostics, mark, "`?` marks a skip token, but `%s` is a %s",
            declaration->name, declaration->is_token ? "fragment" : "rule");
        diagnostic_help(error, "remove the `?`");
        return;
    }
    Diagnostic *warning = diagnostics_warning(builder->diagnostics, mark,
                                              "a leading `?` is the old spelling of `-> skip`");
    diagnostic_help(warning, "write `%s = ... -> skip;`, or let `parsuna fmt` do it",
                    declaration->name);
    if (!declaration->is_skip) {
        VEC_PUSH(builder->arena, &declaration->actions,
                 (Action){.kind = ACTION_SKIP, .span = mark});
        declaration->is_skip = true;
    }
}

Declaration *build_declaration(const Builder *builder, const SyntaxNode *node) {
    size_t earlier_errors = builder->diagnostics->error_count;
    const SyntaxNode *old_skip = syntax_child(node, META_LK_OLD_SKIP);
    Span name = syntax_child(node, META_LK_NAME)->span;
    Declaration *declaration = ARENA_NEW(builder->arena, Declaration);
    declaration_set_name(declaration, span_string(builder->arena, name), name);
    declaration->span = node->span;
    declaration->description = build_description(builder, node->span);
    build_annotations(builder, node, declaration);
    build_parameters(builder, node, declaration);
    declaration->body = build_choice(builder, syntax_child(node, META_LK_BODY));
    build_actions(builder, node, declaration);
    declaration->is_ordered |= builder->syntax->is_ordered && !declaration->is_token;
    declaration->is_extended = builder->syntax->is_extended;
    if (builder->syntax->follows_antlr) {
        expr_follow_antlr(declaration->body);
    }
    if (old_skip) {
        build_old_skip(builder, old_skip->span, declaration);
    }
    declaration->is_broken = builder->diagnostics->error_count > earlier_errors;
    return declaration;
}
