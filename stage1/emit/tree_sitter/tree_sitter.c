#include "emit/tree_sitter/tree_sitter.h"

#include "base/bitset.h"
#include "emit/template.h"
#include "emit/tree_sitter/conflicts.h"
#include "emit/tree_sitter/dsl.h"
#include "emit/tree_sitter/greed.h"
#include "emit/tree_sitter/rules.h"
#include "emit/tree_sitter/tokens.h"
#include "emit/tree_sitter/word.h"

static bool is_in_every_mode(const Grammar *grammar, const Declaration *token) {
    for (uint32_t mode = 0; mode < grammar->modes.count; mode++) {
        if (!token_is_in_mode(token, mode)) {
            return false;
        }
    }
    return true;
}

static void note_stray_skips(const Grammar *grammar, Diagnostic *warning) {
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        const Declaration *token = grammar->tokens.items[kind];
        if (token->is_skip && !is_in_every_mode(grammar, token)) {
            diagnostic_note_at(warning, token->name_span,
                               "it also skips `%s` in the modes that do not have it", token->name);
        }
    }
}

static void warn_of_modes(const Grammar *grammar, Diagnostics *diagnostics) {
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        const Declaration *token = grammar->tokens.items[kind];
        for (size_t i = 0; i < token->modes.count; i++) {
            if (token->modes.items[i].number != MODE_DEFAULT) {
                Diagnostic *warning =
                    diagnostics_warning(diagnostics, token->modes.items[i].span,
                                        "lexer modes are only approximated for tree-sitter");
                diagnostic_note(warning, "it tries the tokens that the rules allow at each place, "
                                         "and the skips of all modes everywhere");
                note_stray_skips(grammar, warning);
                return;
            }
        }
    }
}

static void warn_of_tails(const Automaton *automaton, Diagnostics *diagnostics) {
    const Expr *operand = parser_guarded_operand(automaton);
    if (operand) {
        Diagnostic *warning = diagnostics_warning(
            diagnostics, operand->span,
            "an operand before an optional tail is only approximated for tree-sitter");
        diagnostic_note(warning,
                        "it ends the operand at a looser operator, even if the tail follows");
    }
}

static void warn_of_order(const Grammar *grammar, Diagnostics *diagnostics) {
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        const Declaration *rule = grammar->declarations.items[i];
        if (rule->is_ordered) {
            Diagnostic *warning = diagnostics_warning(
                diagnostics, rule->name_span, "`@ordered` is only approximated for tree-sitter");
            diagnostic_note(warning, "where input fits in two ways, it may take the later one");
            return;
        }
    }
}

static void warn_of_actions(const Declaration *token, Diagnostics *diagnostics) {
    const Action *more = token_action(token, ACTION_MORE);
    if (more) {
        diagnostics_warning(diagnostics, more->span,
                            "`-> more` on `%s` is left out for tree-sitter", token->name);
    }
    const Declaration *shown = token_shown_as(token);
    if (shown != token) {
        Diagnostic *warning = diagnostics_warning(
            diagnostics, token_action(token, ACTION_KIND)->span,
            "`-> kind` on `%s` is only approximated for tree-sitter", token->name);
        diagnostic_note(warning, "its pattern joins that of `%s`, and ranks as that does",
                        shown->name);
    }
}

static void warn_of_annotation(const Declaration *token, const char *word, const char *note,
                               Diagnostics *diagnostics) {
    Diagnostic *warning =
        diagnostics_warning(diagnostics, token->name_span,
                            "`%s` on `%s` is only approximated for tree-sitter", word, token->name);
    diagnostic_note(warning, "%s", note);
}

static void warn_of_annotations(const Declaration *token, Diagnostics *diagnostics) {
    if (token->after.count > 0) {
        warn_of_annotation(token, "@after", "it tries the token wherever the rules allow it",
                           diagnostics);
    }
    if (token->soft.count > 0) {
        warn_of_annotation(token, "@soft", "it takes the keyword wherever the rules allow both",
                           diagnostics);
    }
    if (token->is_contextual) {
        warn_of_annotation(token, "@contextual",
                           "where the rules also allow another token, it takes the longer",
                           diagnostics);
    }
}

static void warn_of_tokens(const Grammar *grammar, Diagnostics *diagnostics) {
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        warn_of_actions(grammar->tokens.items[kind], diagnostics);
        warn_of_annotations(grammar->tokens.items[kind], diagnostics);
    }
    if (grammar->layout) {
        Diagnostic *warning = diagnostics_warning(diagnostics, grammar->layout->span,
                                                  "`@layout` is left out for tree-sitter");
        diagnostic_note(warning, "`%s` and `%s` match nothing there: they need an external scanner",
                        grammar->layout->indent->name, grammar->layout->dedent->name);
    }
}

// A conflict that precedence leaves open may be one that only `@greedy` settles.
static void warn_of_greed(const Syntax *syntax, const Interner *conflicts,
                          Diagnostics *diagnostics) {
    Bitset warned = bitset_new(syntax->arena, syntax->symbols.count);
    for (uint32_t i = 0; i < conflicts->keys.count; i++) {
        Numbers parties = interner_numbers(conflicts, i);
        for (size_t j = 0; j < parties.count; j++) {
            const Declaration *rule = syntax->symbols.items[parties.items[j]].owner;
            if (bitset_has(syntax->greedy, rule->index) && bitset_insert(warned, rule->index)) {
                Diagnostic *warning = diagnostics_warning(
                    diagnostics, rule->name_span,
                    "`@greedy` on `%s` is only approximated for tree-sitter", rule->name);
                diagnostic_note(warning, "where input fits in two ways, it may take the other one");
            }
        }
    }
}

static Strings define_rules(Syntax *syntax) {
    Strings rules = {0};
    VEC_PUSH(syntax->arena, &rules, dsl_definition(syntax, syntax->symbols.items[syntax->root]));
    for (size_t i = 0; i < syntax->symbols.count; i++) {
        Symbol symbol = syntax->symbols.items[i];
        if (symbol.name && !symbol.pattern && i != syntax->root) {
            VEC_PUSH(syntax->arena, &rules, dsl_definition(syntax, symbol));
        }
    }
    return rules;
}

// In the grammar's order, which tree-sitter too breaks ties by. But a skip comes after its twin,
// which it would else take the place of.
static Strings define_tokens(Syntax *syntax) {
    Strings tokens = {0};
    const Symbol *symbols = syntax->symbols.items;
    for (size_t i = 0; i < syntax->symbols.count; i++) {
        Symbol symbol = symbols[i];
        bool waits = symbol.owner->is_skip && symbol.twin > i;
        if (!symbol.pattern || symbol.original != i || waits) {
            continue;
        }
        VEC_PUSH(syntax->arena, &tokens, dsl_definition(syntax, symbol));
        if (!symbol.owner->is_skip && symbol.twin < i) {
            VEC_PUSH(syntax->arena, &tokens, dsl_definition(syntax, symbols[symbol.twin]));
        }
    }
    return tokens;
}

static const char *list_extras(const Syntax *syntax) {
    Numbers skips = {0};
    for (size_t i = 0; i < syntax->symbols.count; i++) {
        if (syntax->symbols.items[i].owner->is_skip) {
            numbers_push(syntax->arena, &skips, syntax->symbols.items[i].original);
        }
    }
    numbers_sort_unique(&skips);
    return dsl_symbols(syntax, skips);
}

static Strings list_ladders(const Syntax *syntax) {
    Strings lists = {0};
    for (size_t i = 0; i < syntax->ladders.count; i++) {
        VEC_PUSH(syntax->arena, &lists, dsl_ladder(syntax, syntax->ladders.items[i]));
    }
    return lists;
}

static Strings list_conflicts(const Syntax *syntax, const Interner *conflicts) {
    Strings lists = {0};
    for (uint32_t i = 0; i < conflicts->keys.count; i++) {
        VEC_PUSH(syntax->arena, &lists, dsl_symbols(syntax, interner_numbers(conflicts, i)));
    }
    return lists;
}

static const Value *describe(Syntax *syntax, const Dfa *dfa, const Interner *conflicts) {
    Arena *arena = syntax->arena;
    const Declaration *word = word_find(arena, syntax->grammar, dfa);
    Value *values = value_object(arena);
    value_set_string(values, "name", syntax->grammar->name);
    value_set_string(values, "extras", list_extras(syntax));
    value_set_string(values, "word", word ? syntax->symbols.items[word->index].name : NULL);
    value_set(values, "precedences", value_strings(arena, list_ladders(syntax)));
    value_set(values, "conflicts", value_strings(arena, list_conflicts(syntax, conflicts)));
    value_set(values, "rules", value_strings(arena, define_rules(syntax)));
    value_set(values, "tokens", value_strings(arena, define_tokens(syntax)));
    return values;
}

static Syntax translate(Arena *arena, const Compilation *compilation, Diagnostics *diagnostics) {
    Syntax syntax = syntax_new(arena, compilation->grammar);
    tokens_translate(&syntax, diagnostics);
    syntax.greedy = greed_find(arena, compilation->automaton, diagnostics);
    rules_translate(&syntax, compilation->automaton, diagnostics);
    return syntax;
}

// A skip is no alias, so it has the name of the first skip with its pattern.
static const char *node_name(const Syntax *syntax, const Declaration *declaration) {
    const Symbol *symbol = &syntax->symbols.items[declaration->index];
    symbol = declaration->is_skip ? &syntax->symbols.items[symbol->original] : symbol;
    if (!symbol->name || rule_has_named_alternatives(declaration)) {
        return declaration->name;
    }
    return symbol_is_hidden(symbol) ? NULL : symbol->name;
}

static Strings node_names(const Syntax *syntax, Declarations declarations) {
    Strings names = {0};
    for (size_t kind = 0; kind < declarations.count; kind++) {
        const Declaration *declaration = declarations.items[kind];
        VEC_PUSH(syntax->arena, &names, declaration ? node_name(syntax, declaration) : NULL);
    }
    return names;
}

NodeNames tree_sitter_node_names(Arena *arena, const Compilation *compilation) {
    const Grammar *grammar = compilation->grammar;
    Syntax syntax = translate(arena, compilation, &(Diagnostics){.arena = arena});
    bool has_added_root = syntax.root != grammar->start->index;
    return (NodeNames){node_names(&syntax, grammar->tokens), node_names(&syntax, grammar->rules),
                       has_added_root ? syntax.symbols.items[syntax.root].name : NULL};
}

Text tree_sitter_grammar(Arena *arena, const Compilation *compilation, Diagnostics *diagnostics) {
    Syntax syntax = translate(arena, compilation, diagnostics);
    Interner conflicts = conflicts_find(&syntax, diagnostics);
    warn_of_modes(compilation->grammar, diagnostics);
    warn_of_tokens(compilation->grammar, diagnostics);
    warn_of_order(compilation->grammar, diagnostics);
    warn_of_tails(compilation->automaton, diagnostics);
    warn_of_greed(&syntax, &conflicts, diagnostics);
    Template template = {.arena = arena,
                         .find_file = embedded_find,
                         .folder = "tree-sitter",
                         .values = describe(&syntax, compilation->dfa, &conflicts)};
    Text text = {.arena = arena};
    template_render_file(&template, "grammar.js.in", &text);
    return text;
}
