// Gives each literal in the rules of an extended file its token, as its `target`.
#include <string.h>

#include "base/ascii.h"
#include "base/span.h"
#include "check/expansion/expander.h"
#include "check/expansion/literal_names.h"

// Tokens may be at fault, and reach themselves.
enum {
    MAX_NAMES_FOLLOWED = 32
};

// The tokens whose whole pattern is one text.
typedef struct Owners {
    Declaration *first;
    const Declaration *rival; // One in a mode that the first is not in, or NULL.
} Owners;

typedef struct Literals {
    Expander *expander;
    Interner texts;
    VEC(Owners) owners; // By number in `texts`.
} Literals;

static Owners *owners_of(Literals *literals, const Expr *literal) {
    Arena *scratch = literals->expander->scratch;
    Numbers key = {0};
    bool can_vary = false;
    for (size_t i = 0; i < literal->codepoints.count; i++) {
        uint32_t codepoint = literal->codepoints.items[i];
        can_vary |= ascii_is_letter(codepoint) || codepoint > 0x7F;
        numbers_push(scratch, &key, literal->ignores_case ? ascii_to_lower(codepoint) : codepoint);
    }
    numbers_push(scratch, &key, literal->ignores_case && can_vary);
    bool is_new = false;
    uint32_t number = interner_add_numbers(&literals->texts, key, &is_new);
    if (is_new) {
        VEC_PUSH(scratch, &literals->owners, (Owners){0});
    }
    return &literals->owners.items[number];
}

static const char *first_mode(const Declaration *token) {
    return token->modes.count > 0 ? token->modes.items[0].name : "default";
}

static void add_owner(Literals *literals, Declaration *token) {
    const Expr *pattern = token->body;
    bool ignores_case = pattern->ignores_case;
    for (size_t i = 0; i < MAX_NAMES_FOLLOWED && pattern->kind == EXPR_NAME; i++) {
        const Declaration *piece = expander_target(literals->expander, pattern);
        pattern = piece && piece->is_token ? piece->body : pattern;
        ignores_case |= pattern->ignores_case;
    }
    if (pattern->kind != EXPR_LITERAL) {
        return;
    }
    Expr literal = *pattern;
    literal.ignores_case = ignores_case;
    Owners *owners = owners_of(literals, &literal);
    if (!owners->first || (owners->first->is_skip && !token->is_skip)) {
        owners->first = token;
    } else if (!token->is_skip && strcmp(first_mode(token), first_mode(owners->first)) != 0) {
        owners->rival = token;
    }
}

static void report_rivals(Expander *expander, Declaration *rule, const Expr *literal,
                          Owners owners) {
    Diagnostic *error = diagnostics_error(expander_break(expander, rule), literal->span,
                                          "several tokens have the text %s",
                                          span_brief(expander->scratch, literal->span));
    diagnostic_note_at(error, owners.first->name_span, "`%s` is one", owners.first->name);
    diagnostic_note_at(error, owners.rival->name_span, "`%s` is one", owners.rival->name);
    diagnostic_help(error, "write the name of the one that is meant, such as `%s`",
                    owners.first->name);
}

static void report_taken_name(Expander *expander, Declaration *rule, const Expr *literal,
                              const Declaration *holder) {
    const char *text = span_brief(expander->scratch, literal->span);
    Diagnostic *error = diagnostics_error(
        expander_break(expander, rule), literal->span,
        "the token for %s would be named `%s`, but that name is taken", text, holder->name);
    diagnostic_note_at(error, holder->name_span, "this has it");
    diagnostic_help(error, "declare the token under a name of your own: `%s_2 = %s;`", holder->name,
                    text);
}

// Returns NULL after an error.
static Declaration *declare(Expander *expander, Declaration *rule, const Expr *literal) {
    const char *name = literal_name(expander->arena, literal);
    const Declaration *holder = expander_find(expander, name);
    if (holder) {
        report_taken_name(expander, rule, literal, holder);
        return NULL;
    }
    Declaration token = {.span = literal->span, .is_implied = true, .is_extended = true};
    declaration_set_name(&token, name, literal->span);
    token.body = expr_new(expander->arena, EXPR_LITERAL, literal->span);
    token.body->codepoints = literal->codepoints;
    token.body->ignores_case = literal->ignores_case;
    token.body->follows_antlr = literal->follows_antlr;
    return expander_add(expander, token);
}

// An empty literal is left for the checks to refuse.
static void find_tokens(Literals *literals, Declaration *rule, Expr *expr) {
    if (expr->kind == EXPR_LITERAL && expr->codepoints.count > 0) {
        Owners *owners = owners_of(literals, expr);
        if (owners->rival) {
            report_rivals(literals->expander, rule, expr, *owners);
        } else if (!owners->first) {
            owners->first = declare(literals->expander, rule, expr);
        }
        expr->target = owners->first;
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        find_tokens(literals, rule, expr->children.items[i]);
    }
}

// Outside an extended file, a literal in a list can only stand for a declared token.
static void find_listed_tokens(Literals *literals, Declaration *owner, Exprs list) {
    for (size_t i = 0; i < list.count; i++) {
        Expr *item = list.items[i];
        if (item->kind == EXPR_LITERAL &&
            (owner->is_extended || owners_of(literals, item)->first)) {
            find_tokens(literals, owner, item);
        }
    }
}

void expand_literals(Expander *expander) {
    Literals literals = {.expander = expander, .texts = {.arena = expander->scratch}};
    const Declarations *declarations = &expander->grammar->declarations;
    size_t count = declarations->count;
    for (size_t i = 0; i < count; i++) {
        if (declarations->items[i]->is_token && !declarations->items[i]->is_fragment) {
            add_owner(&literals, declarations->items[i]);
        }
    }
    for (size_t i = 0; i < count; i++) {
        Declaration *rule = declarations->items[i];
        if (!rule->is_token && rule->is_extended) {
            find_tokens(&literals, rule, rule->body);
        }
    }
    for (size_t i = 0; i < count; i++) {
        find_listed_tokens(&literals, declarations->items[i], declarations->items[i]->after);
        find_listed_tokens(&literals, declarations->items[i], declarations->items[i]->soft);
    }
    Layout *layout = expander->grammar->layout;
    if (layout) {
        find_listed_tokens(&literals, layout->indent, (Exprs){&layout->newline, 1, 1});
        find_listed_tokens(&literals, layout->indent, layout->brackets);
    }
}
