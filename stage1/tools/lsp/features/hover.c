// What is known of the name under the cursor, as Markdown or as plain text.
#include <inttypes.h>
#include <string.h>

#include "emit/typed/describe.h"
#include "tools/lsp/features/features.h"

enum {
    MAX_SHOWN_LINES = 30,
    MAX_LISTED_NAMES = 40,
};

// What sets code apart from the words around it.
typedef struct Markup {
    const char *kind;
    const char *before_block, *after_block;
    const char *around_name;
} Markup;

static const Markup markdown = {"markdown", "```parsuna\n", "\n```", "`"};
static const Markup plain_text = {"plaintext", "", "", ""};

static void add_source(Text *out, const Markup *markup, Span span) {
    const char *text = span.source->text;
    size_t end = span.start;
    for (size_t lines = 0; end < span.end; end++) {
        if (text[end] == '\n' && ++lines == MAX_SHOWN_LINES) {
            break;
        }
    }
    text_add(out, markup->before_block);
    text_add_bytes(out, text + span.start, end - span.start);
    text_add(out, end < span.end ? "\n..." : "");
    text_add(out, markup->after_block);
}

static void add_name(Text *out, const Markup *markup, const char *name) {
    text_add_format(out, "%s%s%s", markup->around_name, name, markup->around_name);
}

static void add_names(Text *out, const Markup *markup, const char *heading, Strings names) {
    text_add_format(out, "\n\n%s", heading);
    for (size_t i = 0; i < names.count && i < MAX_LISTED_NAMES; i++) {
        text_add(out, i > 0 ? ", " : " ");
        add_name(out, markup, names.items[i]);
    }
    if (names.count > MAX_LISTED_NAMES) {
        text_add_format(out, " and %zu more", names.count - MAX_LISTED_NAMES);
    }
    text_add(out, ".");
}

static void add_rule_facts(Text *out, const Markup *markup, const Compilation *compilation,
                           const Declaration *rule) {
    if (!compilation->automaton) {
        text_add(out,
                 "\n\nIts first tokens and lookahead are known once the rules have no errors.");
        return;
    }
    RuleFacts facts = parser_rule_facts(compilation->automaton, rule);
    Strings first = {0};
    BITSET_EACH(kind, facts.first) {
        VEC_PUSH(out->arena, &first, compilation->grammar->tokens.items[kind]->name);
    }
    if (first.count > 0) {
        add_names(out, markup, "Can start with", first);
    }
    text_add(out, facts.is_nullable ? "\n\nCan be empty." : "");
    text_add_format(out, "\n\nLookahead: LL(%" PRIu32 ").", facts.lookahead);
}

// A sum comes with the fields of its members.
static void add_rule_type(Text *out, const Markup *markup, const Grammar *grammar,
                          const Declaration *rule) {
    const Shape *shape = shapes_find(out->arena, grammar).rules.items[rule->kind];
    if (shape->fields.count == 0 && shape->members.count == 0) {
        return;
    }
    text_add_format(out, "\n\nIn a typed tree:\n\n%s", markup->before_block);
    shapes_add_type(out, shape);
    for (size_t i = 0; i < shape->members.count && i < MAX_LISTED_NAMES; i++) {
        text_add_char(out, '\n');
        shapes_add_type(out, shape->members.items[i]);
    }
    text_add(out, markup->after_block);
}

static void describe_declaration(Text *out, const Markup *markup, const Unit *unit,
                                 const char *name) {
    const Declaration *declaration = unit_declaration(unit, name);
    if (!declaration) {
        return;
    }
    add_source(out, markup, declaration->span);
    if (declaration->description) {
        text_add_format(out, "\n\n%s", declaration->description);
    }
    if (!declaration->is_token && declaration->parameters.count == 0) {
        add_rule_facts(out, markup, &unit->compilation, declaration);
    }
    if (!declaration->is_token && !declaration->is_fragment && unit->compilation.tables) {
        add_rule_type(out, markup, unit->compilation.grammar, declaration);
    }
}

static void describe_mode(Text *out, const Markup *markup, const Grammar *grammar,
                          const char *name) {
    uint32_t mode = (uint32_t)string_index(name, grammar->modes.items, grammar->modes.count);
    Strings tokens = {0};
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        const Declaration *token = grammar->tokens.items[kind];
        if (token_is_in_mode(token, mode) && !token->is_indentation) {
            VEC_PUSH(out->arena, &tokens, token->name);
        }
    }
    if (tokens.count > 0) {
        text_add(out, "Lexer mode ");
        add_name(out, markup, name);
        add_names(out, markup, "Its tokens are", tokens);
    }
}

Value *lsp_hover(Request *request) {
    const Word *word = request->word;
    const Markup *markup = request->server->client.hovers_in_markdown ? &markdown : &plain_text;
    Text text = {.arena = request->arena};
    if (word && word->role == ROLE_MODE) {
        describe_mode(&text, markup, request->unit->compilation.grammar, word->text);
    } else if (word && !word->scope && (word->role == ROLE_RULE || word->role == ROLE_TOKEN)) {
        describe_declaration(&text, markup, request->unit, word->text);
    }
    if (text.length == 0) {
        return NULL;
    }
    Value *hover = value_object(request->arena);
    Value *contents = value_set(hover, "contents", value_object(request->arena));
    value_set_string(contents, "kind", markup->kind);
    value_set(contents, "value", value_bytes(request->arena, text.bytes, text.length));
    value_set(hover, "range", file_range(request->arena, request->file, word->span));
    return hover;
}
