// The tokens that rules name, or give as literals.
//
// In ANTLR any name is a token's type, whether or not the lexer ever gives it to the parser. Such a
// type becomes a *void* token, `NAME = !.;`, which matches no text but can be the `kind` of others.
#include <string.h>

#include "check/expansion/literal_names.h"
#include "lexer/unicode/unicode.h"
#include "tools/antlr/converter.h"

// The tokens whose whole pattern is one text, in any letter case.
typedef struct Spellers {
    G4Rules tokens;
} Spellers;

typedef struct Resolver {
    Converter *converter;
    Interner texts;
    VEC(Spellers) spellers; // By number in `texts`.
    Interner unseen;        // Tokens that are declared, but never reach the parser as themselves.
    Strings stand_ins;      // By number in `unseen`.
    G4Rules implicit;
    Interner implied; // The names that literals of the rules will get.
    Exprs claimants;  // By number in `implied`.
    bool is_split;
} Resolver;

G4Rule *g4_declare_void(Converter *converter, const char *name, Span span) {
    G4Rule *rule = g4_declare(converter, name, span);
    rule->declaration->body =
        expr_wrap(converter->arena, EXPR_NOT, span, expr_new(converter->arena, EXPR_ANY, span));
    VEC_PUSH(converter->arena, &converter->rules, rule);
    return rule;
}

static bool keeps_kind(const Declaration *token) {
    return !token_action(token, ACTION_KIND) && !token_action(token, ACTION_MORE);
}

static bool is_seen(const Declaration *token) {
    return keeps_kind(token) && !token->is_skip;
}

// The name of a token that reaches the parser, and is to ANTLR the type of that name.
static const char *find_seen(Resolver *resolver, const char *name, Span span) {
    Converter *converter = resolver->converter;
    const G4Rule *rule = g4_find(converter, name);
    if (!rule || is_seen(rule->declaration)) {
        return rule ? name : g4_declare_void(converter, name, span)->declaration->name;
    }
    bool is_new = false;
    uint32_t number = interner_add_string(&resolver->unseen, name, &is_new);
    if (is_new) {
        const char *fresh =
            g4_fresh_name(converter, string_format(converter->arena, "SEEN_%s", name));
        g4_declare_void(converter, fresh, span);
        VEC_PUSH(converter->arena, &resolver->stand_ins, fresh);
    }
    return resolver->stand_ins.items[number];
}

static void declare_listed_tokens(Converter *converter, const G4File *file) {
    G4_EACH(member, file->syntax.root) {
        const G4Node *word = g4_is_rule(member, G4_RK_TOKENS) ? member->first : NULL;
        for (; word; word = word->next) {
            const char *name = word->label ? g4_spell_name(converter, word->span) : "";
            if (grammar_names_token(name) && !g4_find(converter, name)) {
                g4_declare_void(converter, name, word->span);
            }
        }
    }
}

// A skip can take only the kind of another skip. Otherwise it keeps its own, which no rule sees.
static void resolve_kind(Resolver *resolver, Declaration *token) {
    const Action *action = token_action(token, ACTION_KIND);
    if (action && !token->is_skip) {
        action->kind_name->text =
            find_seen(resolver, action->kind_name->text, action->kind_name->span);
    } else if (action) {
        const G4Rule *other = g4_find(resolver->converter, action->kind_name->text);
        if (!other || !other->declaration->is_skip || !keeps_kind(other->declaration)) {
            token->actions.items[action - token->actions.items] = VEC_LAST(&token->actions);
            token->actions.count--;
        }
    }
}

static Spellers *find_spellers(Resolver *resolver, const Expr *literal) {
    Arena *arena = resolver->converter->arena;
    Numbers key = {0};
    for (size_t i = 0; i < literal->codepoints.count; i++) {
        uint32_t codepoint = literal->codepoints.items[i];
        CharRange other = {codepoint, codepoint};
        unicode_paired_range(other, &other);
        numbers_push(arena, &key, other.first < codepoint ? other.first : codepoint);
    }
    bool is_new = false;
    uint32_t number = interner_add_numbers(&resolver->texts, key, &is_new);
    if (is_new) {
        VEC_PUSH(arena, &resolver->spellers, (Spellers){0});
    }
    return &resolver->spellers.items[number];
}

// As token_literal, for names that are not yet resolved, and may go round in a circle.
static const Expr *whole_literal(const Converter *converter, const G4Rule *token) {
    for (size_t i = 0; token && i < converter->named.count; i++) {
        const Expr *body = token->declaration->body;
        if (body->kind != EXPR_NAME) {
            return body->kind == EXPR_LITERAL ? body : NULL;
        }
        token = g4_find(converter, body->text);
    }
    return NULL;
}

static void note_speller(Resolver *resolver, G4Rule *token) {
    const Expr *literal = whole_literal(resolver->converter, token);
    if (literal && !token->declaration->is_fragment) {
        Spellers *spellers = find_spellers(resolver, literal);
        VEC_PUSH(resolver->converter->arena, &spellers->tokens, token);
    }
}

// To ANTLR a literal names a token only if the token is written as just that: not as `[a]` or
// `('a')`, and with nothing else but one piece of code after it, or two commands with one value.
static bool is_written_plainly(const G4Rule *token) {
    const G4Node *alternative = g4_labelled(token->node, G4_LK_BODY)->first;
    const G4Node *element = alternative->first;
    if (g4_child(token->node, G4_RK_OPTIONS) || !g4_is_rule(element, G4_RK_ELEMENT) ||
        !g4_is_token(g4_labelled(element, G4_LK_BODY)->first, G4_TK_LITERAL)) {
        return false;
    }
    size_t commands = 0;
    size_t values = 0;
    G4_EACH(child, alternative) {
        commands += g4_is_rule(child, G4_RK_COMMAND);
        values += g4_is_rule(child, G4_RK_COMMAND) && g4_labelled(child, G4_LK_VALUE);
    }
    bool has_code = g4_is_rule(element->next, G4_RK_EMBEDDED);
    return has_code ? element->next == alternative->last : commands <= 2 && values <= 1;
}

// Among several, one that the parser gets is preferred.
static const G4Rule *find_alias(const Spellers *spellers, const Expr *literal, bool only_plain) {
    const G4Rule *alias = NULL;
    for (size_t i = spellers->tokens.count; i-- > 0;) {
        const G4Rule *token = spellers->tokens.items[i];
        const Expr *body = token->declaration->body;
        if (body->kind == EXPR_LITERAL && numbers_equal(body->codepoints, literal->codepoints) &&
            (!only_plain || is_written_plainly(token)) && (!alias || is_seen(token->declaration))) {
            alias = token;
        }
    }
    return alias;
}

// Whether the literal would be taken for one of these tokens.
static bool has_twin(const Resolver *resolver, const Spellers *spellers, const Expr *literal) {
    for (size_t i = 0; i < spellers->tokens.count; i++) {
        const Expr *other = whole_literal(resolver->converter, spellers->tokens.items[i]);
        if (numbers_equal(other->codepoints, literal->codepoints) ||
            (other->ignores_case && literal->ignores_case)) {
            return true;
        }
    }
    return false;
}

// Whether the name that the literal's token would get is free, or is already that token's.
static bool claim_name(Resolver *resolver, Expr *literal) {
    const char *name = literal_name(resolver->converter->arena, literal);
    bool is_new = false;
    uint32_t number = interner_add_string(&resolver->implied, name, &is_new);
    if (is_new) {
        VEC_PUSH(resolver->converter->arena, &resolver->claimants, literal);
    }
    return !g4_find(resolver->converter, name) &&
           numbers_equal(resolver->claimants.items[number]->codepoints, literal->codepoints);
}

// ANTLR's own token for a literal comes before all others, and hides its twins.
static const char *declare_implicit(Resolver *resolver, const Expr *literal) {
    Converter *converter = resolver->converter;
    for (size_t i = 0; i < resolver->implicit.count; i++) {
        const Declaration *token = resolver->implicit.items[i]->declaration;
        if (numbers_equal(token->body->codepoints, literal->codepoints)) {
            return token->name;
        }
    }
    const char *name = g4_fresh_name(converter, literal_name(converter->arena, literal));
    G4Rule *rule = g4_declare(converter, name, literal->span);
    Expr *body = rule->declaration->body = expr_new(converter->arena, EXPR_LITERAL, literal->span);
    body->codepoints = literal->codepoints;
    body->ignores_case = literal->ignores_case;
    VEC_PUSH(converter->arena, &resolver->implicit, rule);
    return rule->declaration->name;
}

static void resolve_name(Resolver *resolver, Expr *reference) {
    Converter *converter = resolver->converter;
    const char *name = reference->text;
    size_t earlier_count = converter->named.count;
    bool is_declared = g4_find(converter, name) != NULL;
    reference->text = find_seen(resolver, name, reference->span);
    if (converter->named.count > earlier_count) {
        Diagnostic *warning = diagnostics_warning(converter->diagnostics, reference->span,
                                                  "the parser never gets the token `%s`", name);
        diagnostic_note(warning, is_declared ? "its lexer commands hide it, or change its type"
                                             : "no lexer rule makes it");
    }
}

// It stays a literal where the model reads that as ANTLR does.
static void resolve_literal(Resolver *resolver, Expr *literal) {
    const Spellers *spellers = find_spellers(resolver, literal);
    const G4Rule *alias = find_alias(spellers, literal, true);
    alias = !alias && resolver->is_split ? find_alias(spellers, literal, false) : alias;
    if (!alias && resolver->is_split) {
        Diagnostic *error = diagnostics_error(resolver->converter->diagnostics, literal->span,
                                              "the lexer grammar has no token for this literal");
        diagnostic_help(error, "add a lexer rule that is just the literal");
        return;
    }
    if (alias && spellers->tokens.count == 1 && is_seen(alias->declaration)) {
        literal->ignores_case = alias->declaration->body->ignores_case;
    } else if (alias || has_twin(resolver, spellers, literal) || !claim_name(resolver, literal)) {
        literal->text = alias ? alias->declaration->name : declare_implicit(resolver, literal);
        literal->kind = EXPR_NAME;
        literal->name_span = literal->span;
        literal->codepoints = (Numbers){0};
        literal->ignores_case = false;
        resolve_name(resolver, literal);
    }
}

static void resolve_expr(Resolver *resolver, Expr *expr) {
    if (expr->kind == EXPR_LITERAL) {
        resolve_literal(resolver, expr);
    } else if (expr->kind == EXPR_NAME && grammar_names_token(expr->text) &&
               strcmp(expr->text, "EOF") != 0) {
        resolve_name(resolver, expr);
    }
    for (size_t i = 0; i < expr->children.count; i++) {
        resolve_expr(resolver, expr->children.items[i]);
    }
}

static void place_implicit(const Resolver *resolver) {
    size_t index = 0;
    for (size_t i = 0; i < resolver->implicit.count; i++) {
        while (!resolver->converter->rules.items[index]->declaration->is_token) {
            index++;
        }
        g4_insert_rule(resolver->converter, index + i, resolver->implicit.items[i]);
    }
}

void g4_resolve_tokens(Converter *converter) {
    Resolver resolver = {converter, .texts.arena = converter->arena,
                         .unseen.arena = converter->arena, .implied.arena = converter->arena,
                         .is_split = converter->files.items[0]->kind == G4_PARSER};
    size_t written_count = converter->rules.count;
    for (size_t i = 0; i < converter->files.count; i++) {
        declare_listed_tokens(converter, converter->files.items[i]);
    }
    for (size_t i = 0; i < written_count; i++) {
        if (converter->rules.items[i]->declaration->is_token) {
            resolve_kind(&resolver, converter->rules.items[i]->declaration);
            note_speller(&resolver, converter->rules.items[i]);
        }
    }
    for (size_t i = 0; i < written_count; i++) {
        if (!converter->rules.items[i]->declaration->is_token) {
            resolve_expr(&resolver, converter->rules.items[i]->declaration->body);
        }
    }
    place_implicit(&resolver);
}
