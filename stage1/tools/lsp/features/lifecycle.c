// The start and the end of a session.
#include "tools/lsp/features/features.h"
#include "tools/lsp/uri.h"

enum {
    SYNC_INCREMENTAL = 2
};

static Value *add_object(Value *parent, const char *key) {
    return value_set(parent, key, value_object(parent->arena));
}

static void add_synchronization(Value *capabilities) {
    Value *sync = add_object(capabilities, "textDocumentSync");
    value_set_bool(sync, "openClose", true);
    value_set_integer(sync, "change", SYNC_INCREMENTAL);
    value_set_bool(sync, "save", true);
}

static void add_features(Value *capabilities, const Value *client) {
    static const char *const plain[] = {"definitionProvider",
                                        "documentFormattingProvider",
                                        "documentHighlightProvider",
                                        "documentSymbolProvider",
                                        "hoverProvider",
                                        "referencesProvider",
                                        "renameProvider"};
    Arena *arena = capabilities->arena;
    for (size_t i = 0; i < COUNT_OF(plain); i++) {
        value_set_bool(capabilities, plain[i], true);
    }
    if (value_as_bool(value_get(value_get(client, "rename"), "prepareSupport"))) {
        value_set_bool(add_object(capabilities, "renameProvider"), "prepareProvider", true);
    }
    Value *completion = add_object(capabilities, "completionProvider");
    value_push(value_set(completion, "triggerCharacters", value_array(arena)),
               value_string(arena, "@"));
    Value *semantic = add_object(capabilities, "semanticTokensProvider");
    value_set(semantic, "legend", lsp_semantic_legend(arena));
    value_set_bool(semantic, "full", true);
}

static void add_folder(Server *server, const Value *uri) {
    if (value_is(uri, VALUE_STRING)) {
        const char *path = uri_to_path(&server->arena, uri->text);
        VEC_PUSH(&server->arena, &server->workspace.folders, path);
    }
}

static void take_folders(Server *server, const Value *params) {
    const Value *folders = value_get(params, "workspaceFolders");
    for (size_t i = 0; i < value_count(folders); i++) {
        add_folder(server, value_get(value_at(folders, i), "uri"));
    }
    if (server->workspace.folders.count == 0) {
        add_folder(server, value_get(params, "rootUri"));
    }
}

Value *lsp_initialize(Request *request) {
    Server *server = request->server;
    const Value *client = value_get(value_get(request->params, "capabilities"), "textDocument");
    server->phase = PHASE_SERVING;
    server->nests_symbols = value_as_bool(
        value_get(value_get(client, "documentSymbol"), "hierarchicalDocumentSymbolSupport"));
    server->publisher.links_notes =
        value_as_bool(value_get(value_get(client, "publishDiagnostics"), "relatedInformation"));
    take_folders(server, request->params);

    Value *result = value_object(request->arena);
    Value *capabilities = add_object(result, "capabilities");
    value_set_string(capabilities, "positionEncoding", "utf-16");
    add_synchronization(capabilities);
    add_features(capabilities, client);
    Value *about = add_object(result, "serverInfo");
    value_set_string(about, "name", "parsuna");
    value_set_string(about, "version", server->version);
    return result;
}

Value *lsp_shutdown(Request *request) {
    request->server->phase = PHASE_SHUT_DOWN;
    return NULL;
}

Value *lsp_exit(Request *request) {
    request->server->has_exited = true;
    return NULL;
}
