// What the editor says that it can take.
#ifndef PARSUNA_TOOLS_LSP_CLIENT_H
#define PARSUNA_TOOLS_LSP_CLIENT_H

#include "base/value.h"
#include "tools/lsp/words.h"

// The protocol's CompletionItemKind.
typedef enum ItemKind {
    ITEM_FUNCTION = 3,
    ITEM_MODULE = 9,
    ITEM_VALUE = 12,
    ITEM_KEYWORD = 14,
    ITEM_CONSTANT = 21,
} ItemKind;

typedef struct Client {
    bool hovers_in_markdown;
    bool knows_constant_items; // The first version of the protocol has no such completion.
    bool nests_symbols;        // It takes DocumentSymbol, and not only SymbolInformation.
    bool links_notes;          // It can show a note at its own place.
    bool prepares_rename;
    bool registers_watchers;
    bool takes_relative_patterns;
    bool highlights_role[ROLE_OTHER];
    bool highlights_declarations;
} Client;

// The protocol's semantic token type for each role, and its modifier for a word that declares.
extern const char *const client_token_types[ROLE_OTHER];
#define CLIENT_DECLARATION_MODIFIER "declaration"

// Reads the protocol's ClientCapabilities, which may be NULL or malformed.
Client client_read(const Value *capabilities);

#endif
