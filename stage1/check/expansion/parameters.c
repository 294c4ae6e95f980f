// Gives each rule a body of its own, beside the one that was written, and makes a copy of a rule
// with parameters for each list of arguments. What hangs on the file that a node is written in is
// settled here, since an argument may end up in a rule of another file.
#include <string.h>

#include "check/expansion/expander.h"

enum {
    MAX_SELF_USES = 64 // Copies of one rule, each of which asks for the next.
};

// A rule whose body is to be made.
typedef struct Scope {
    Declaration *rule;
    Exprs parameters, arguments;
    const struct Scope *user; // The one that asked for this copy; NULL for a declared rule.
} Scope;

typedef struct Copier {
    Expander *expander;
    Interner keys;
    Declarations copies; // By number in `keys`.
    VEC(const Scope *) pending;
    const Scope *scope;
    size_t depth, open_tests;
} Copier;

static Expr *nothing(const Copier *copier, Span span) {
    return expr_new(copier->expander->arena, EXPR_SEQUENCE, span);
}

static size_t count_self_uses(const Scope *scope) {
    size_t count = 0;
    for (const Scope *user = scope->user; user; user = user->user) {
        count += user->rule->origin == scope->rule->origin;
    }
    return count;
}

static void report_growth(Copier *copier) {
    Expander *expander = copier->expander;
    Declaration *rule = copier->scope->rule;
    if (count_self_uses(copier->scope) == 0 || expander->is_too_large) {
        expander_report_too_large(expander, rule);
        return;
    }
    Diagnostic *error =
        diagnostics_error(expander_break(expander, rule), rule->name_span,
                          "`%s` grows without end when it is written out", rule->name);
    diagnostic_note(error, "it uses itself with larger and larger arguments");
    diagnostic_help(error, "pass its parameters on as they are");
    expander->is_too_large = true;
}

static Expr *copy_argument(Copier *copier, const Expr *expr) {
    if (!expander_has_room(copier->expander, 1) || copier->depth > EXPANDER_MAX_DEPTH) {
        report_growth(copier);
        return nothing(copier, expr->span);
    }
    Expr *copy = expr_copy_node(copier->expander->arena, expr);
    copier->depth++;
    for (size_t i = 0; i < expr->children.count; i++) {
        Expr *child = copy_argument(copier, expr->children.items[i]);
        VEC_PUSH(copier->expander->arena, &copy->children, child);
    }
    copier->depth--;
    return copy;
}

// Equal arguments have equal keys, wherever they are written.
static void add_key(Text *key, const Expr *expr) {
    text_add_format(key, "(%d %d %u %u %d %d %s:%s", (int)expr->kind, (int)expr->test,
                    (unsigned)expr->min, (unsigned)expr->max, expr->is_lazy, expr->is_wildcard,
                    expr->label ? expr->label : "", expr->text ? expr->text : "");
    if (expr->target && expr->target->origin) {
        text_add_format(key, " %p", (const void *)expr->target);
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        add_key(key, expr->children.items[i]);
    }
    text_add(key, ")");
}

static Declaration *copy_for(Copier *copier, const Declaration *rule, const Expr *use) {
    Arena *scratch = copier->expander->scratch;
    Arena key_arena = {0};
    Text key = {.arena = &key_arena};
    text_add(&key, rule->name);
    for (size_t i = 0; i < use->children.count; i++) {
        add_key(&key, use->children.items[i]);
    }
    bool is_new = false;
    uint32_t number = interner_add(&copier->keys, key.bytes, key.length, &is_new);
    arena_free(&key_arena);
    if (is_new) {
        Scope *scope = ARENA_NEW(scratch, Scope);
        *scope = (Scope){expander_add_copy(copier->expander, rule), rule->parameters, use->children,
                         copier->scope};
        VEC_PUSH(scratch, &copier->copies, scope->rule);
        VEC_PUSH(scratch, &copier->pending, scope);
    }
    return copier->copies.items[number];
}

static void report_argument_count(Copier *copier, const Expr *use, Exprs parameters) {
    Expander *expander = copier->expander;
    Diagnostic *error =
        diagnostics_error(expander_break(expander, copier->scope->rule), use->name_span,
                          "`%s` takes %zu argument%s, but is given %zu", use->text,
                          parameters.count, plural_ending(parameters.count), use->children.count);
    Text form = {.arena = expander->scratch};
    for (size_t i = 0; i < parameters.count; i++) {
        text_add_format(&form, "%s%s%s", i == 0 ? "<" : ", ", parameters.items[i]->text,
                        i + 1 == parameters.count ? ">" : "");
    }
    diagnostic_help(error, "use it as in `%s%s`", use->text, text_string(&form));
}

static Expr *put_argument(Copier *copier, const Expr *use, const Expr *argument) {
    Arena *arena = copier->expander->arena;
    if (use->children.count > 0) {
        report_argument_count(copier, use, (Exprs){0});
    }
    Expr *copy = copy_argument(copier, argument);
    if (use->label) {
        copy = expr_wrap(arena, EXPR_LABEL, use->span, copy);
        copy->label = use->label;
    }
    expr_pass_marks(use, copy);
    return copy;
}

// `use` is a copy, whose arguments are written out already.
static Expr *resolve_name(Copier *copier, Expr *use) {
    const Scope *scope = copier->scope;
    for (size_t i = 0; i < scope->parameters.count; i++) {
        if (strcmp(scope->parameters.items[i]->text, use->text) == 0) {
            return put_argument(copier, use, scope->arguments.items[i]);
        }
    }
    const Declaration *rule = expander_find(copier->expander, use->text);
    if (rule && rule->parameters.count != use->children.count) {
        report_argument_count(copier, use, rule->parameters);
    } else if (rule && rule->parameters.count > 0) {
        use->target = copy_for(copier, rule, use);
    } else if (!rule && strcmp(use->text, "EOF") == 0 &&
               (scope->rule->is_extended || copier->open_tests > 0)) {
        use->kind = EXPR_TEST;
        use->test = TEST_END;
    }
    use->children = (Exprs){0};
    return use;
}

static Expr *settle_node(Copier *copier, Expr *copy) {
    if (copy->kind == EXPR_NAME) {
        return resolve_name(copier, copy);
    }
    if (copy->kind == EXPR_LITERAL && copy->target) {
        copy->kind = EXPR_NAME;
        copy->text = copy->target->name;
        copy->name_span = copy->span;
        copy->ignores_case = false;
    } else if (copy->kind == EXPR_NOT_AHEAD) {
        copy->kind = EXPR_TEST;
        copy->test = TEST_NOT_AHEAD;
    } else if (copy->kind == EXPR_ANY || copy->kind == EXPR_NOT) {
        copy->is_wildcard = copier->scope->rule->is_extended;
    }
    return copy;
}

static Expr *copy_written(Copier *copier, const Expr *expr) {
    Expr *copy = expr_copy_node(copier->expander->arena, expr);
    bool is_test = expr->kind == EXPR_TEST || expr->kind == EXPR_NOT_AHEAD;
    copier->depth++;
    copier->open_tests += is_test;
    for (size_t i = 0; i < expr->children.count; i++) {
        Expr *child = copy_written(copier, expr->children.items[i]);
        VEC_PUSH(copier->expander->arena, &copy->children, child);
    }
    copier->open_tests -= is_test;
    copier->depth--;
    copier->expander->added_nodes += copier->scope->user != NULL;
    return settle_node(copier, copy);
}

static void make_body(Copier *copier, const Scope *scope) {
    copier->scope = scope;
    if (scope->user &&
        (!expander_has_room(copier->expander, 1) || count_self_uses(scope) > MAX_SELF_USES)) {
        report_growth(copier);
    } else {
        scope->rule->body = copy_written(copier, scope->rule->written);
    }
}

static void check_parameters(Expander *expander, Declaration *rule) {
    Interner names = {.arena = expander->scratch};
    for (size_t i = 0; i < rule->parameters.count; i++) {
        const Expr *parameter = rule->parameters.items[i];
        if (!interner_insert_string(&names, parameter->text)) {
            Diagnostic *error = diagnostics_error(expander_break(expander, rule), parameter->span,
                                                  "`%s` has two parameters named `%s`", rule->name,
                                                  parameter->text);
            diagnostic_help(error, "rename one of them");
        }
    }
}

// The latest copy is made first, so that endless growth shows before it fills the budget.
void expand_parameters(Expander *expander) {
    Copier copier = {.expander = expander, .keys = {.arena = expander->scratch}};
    const Declarations *declarations = &expander->grammar->declarations;
    size_t count = declarations->count;
    for (size_t i = 0; i < count; i++) {
        Declaration *rule = declarations->items[i];
        if (!rule->is_token) {
            check_parameters(expander, rule);
            rule->written = rule->body;
            rule->body = nothing(&copier, rule->span);
        }
    }
    for (size_t i = 0; i < count; i++) {
        Scope declared = {.rule = declarations->items[i]};
        if (declared.rule->written && declared.rule->parameters.count == 0) {
            make_body(&copier, &declared);
        }
        while (copier.pending.count > 0) {
            make_body(&copier, VEC_POP(&copier.pending));
        }
    }
}
