#include "tools/lsp/client.h"

#include <string.h>

const char *const client_token_types[ROLE_OTHER] = {
    [ROLE_RULE] = "function",   [ROLE_TOKEN] = "type",      [ROLE_LABEL] = "property",
    [ROLE_MODE] = "namespace",  [ROLE_KEYWORD] = "keyword", [ROLE_LITERAL] = "string",
    [ROLE_CLASS] = "regexp",    [ROLE_NUMBER] = "number",   [ROLE_OPERATOR] = "operator",
    [ROLE_COMMENT] = "comment",
};

static bool has_flag(const Value *group, const char *feature, const char *flag) {
    return value_as_bool(value_get(value_get(group, feature), flag));
}

// The place of the word in the list; the list's length if it is absent.
static size_t find_word(const Value *list, const char *word) {
    for (size_t i = 0; i < value_count(list); i++) {
        const char *text = value_as_string(value_at(list, i));
        if (text && strcmp(text, word) == 0) {
            return i;
        }
    }
    return value_count(list);
}

static bool allows_word(const Value *list, const char *word) {
    return !value_is(list, VALUE_ARRAY) || find_word(list, word) < value_count(list);
}

static bool lists_number(const Value *list, int64_t wanted) {
    for (size_t i = 0; i < value_count(list); i++) {
        int64_t number = 0;
        if (value_as_integer(value_at(list, i), &number) && number == wanted) {
            return true;
        }
    }
    return false;
}

// The formats come in order of preference. Before the protocol had them, a hover was Markdown.
static bool prefers_markdown(const Value *formats) {
    return !value_is(formats, VALUE_ARRAY) ||
           find_word(formats, "markdown") < find_word(formats, "plaintext");
}

static void read_highlights(Client *client, const Value *semantic_tokens) {
    const Value *types = value_get(semantic_tokens, "tokenTypes");
    for (size_t role = 0; role < ROLE_OTHER; role++) {
        client->highlights_role[role] = allows_word(types, client_token_types[role]);
    }
    client->highlights_declarations =
        allows_word(value_get(semantic_tokens, "tokenModifiers"), CLIENT_DECLARATION_MODIFIER);
}

Client client_read(const Value *capabilities) {
    const Value *text = value_get(capabilities, "textDocument");
    const Value *workspace = value_get(capabilities, "workspace");
    const Value *formats = value_get(value_get(text, "hover"), "contentFormat");
    const Value *item_kinds = value_get(value_get(text, "completion"), "completionItemKind");
    Client client = {
        .hovers_in_markdown = prefers_markdown(formats),
        .knows_constant_items = lists_number(value_get(item_kinds, "valueSet"), ITEM_CONSTANT),
        .nests_symbols = has_flag(text, "documentSymbol", "hierarchicalDocumentSymbolSupport"),
        .links_notes = has_flag(text, "publishDiagnostics", "relatedInformation"),
        .prepares_rename = has_flag(text, "rename", "prepareSupport"),
        .registers_watchers = has_flag(workspace, "didChangeWatchedFiles", "dynamicRegistration"),
        .takes_relative_patterns =
            has_flag(workspace, "didChangeWatchedFiles", "relativePatternSupport"),
    };
    read_highlights(&client, value_get(text, "semanticTokens"));
    return client;
}
