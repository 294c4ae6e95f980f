// The start and the end of a session, and the folders that it works in.
#include <string.h>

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
    Value *folders = add_object(add_object(capabilities, "workspace"), "workspaceFolders");
    value_set_bool(folders, "supported", true);
    value_set_bool(folders, "changeNotifications", true);
}

static void add_features(Value *capabilities, const Client *client) {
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
    if (client->prepares_rename) {
        value_set_bool(add_object(capabilities, "renameProvider"), "prepareProvider", true);
    }
    Value *completion = add_object(capabilities, "completionProvider");
    value_push(value_set(completion, "triggerCharacters", value_array(arena)),
               value_string(arena, "@"));
    Value *semantic = add_object(capabilities, "semanticTokensProvider");
    value_set(semantic, "legend", lsp_semantic_legend(arena, client));
    value_set_bool(semantic, "full", true);
}

static void add_folder(Server *server, const Value *uri) {
    if (value_is(uri, VALUE_STRING)) {
        const char *path = uri_to_path(&server->arena, uri->text);
        VEC_PUSH(&server->arena, &server->workspace.folders, path);
    }
}

static void add_folders(Server *server, const Value *folders) {
    for (size_t i = 0; i < value_count(folders); i++) {
        add_folder(server, value_get(value_at(folders, i), "uri"));
    }
}

static void remove_folder(Strings *folders, const char *path) {
    size_t kept = 0;
    for (size_t i = 0; i < folders->count; i++) {
        if (strcmp(folders->items[i], path) != 0) {
            folders->items[kept++] = folders->items[i];
        }
    }
    folders->count = kept;
}

static void take_folders(Server *server, const Value *params) {
    add_folders(server, value_get(params, "workspaceFolders"));
    if (server->workspace.folders.count == 0) {
        add_folder(server, value_get(params, "rootUri"));
    }
}

Value *lsp_initialize(Request *request) {
    Server *server = request->server;
    server->phase = PHASE_SERVING;
    server->client = client_read(value_get(request->params, "capabilities"));
    int64_t process_id = 0;
    if (value_as_integer(value_get(request->params, "processId"), &process_id)) {
        parent_follow(&server->parent, process_id);
    }
    take_folders(server, request->params);

    Value *result = value_object(request->arena);
    Value *capabilities = add_object(result, "capabilities");
    value_set_string(capabilities, "positionEncoding", "utf-16");
    add_synchronization(capabilities);
    add_features(capabilities, &server->client);
    Value *about = add_object(result, "serverInfo");
    value_set_string(about, "name", "parsuna");
    value_set_string(about, "version", server->version);
    return result;
}

Value *lsp_initialized(Request *request) {
    Server *server = request->server;
    watchers_start(&server->watchers, &server->client, server->output);
    return NULL;
}

Value *lsp_did_change_folders(Request *request) {
    Server *server = request->server;
    const Value *event = value_get(request->params, "event");
    const Value *removed = value_get(event, "removed");
    for (size_t i = 0; i < value_count(removed); i++) {
        const char *uri = value_as_string(value_get(value_at(removed, i), "uri"));
        if (uri) {
            remove_folder(&server->workspace.folders, uri_to_path(request->arena, uri));
        }
    }
    add_folders(server, value_get(event, "added"));
    return lsp_did_touch_disk(request);
}

Value *lsp_shutdown(Request *request) {
    request->server->phase = PHASE_SHUT_DOWN;
    return NULL;
}

Value *lsp_exit(Request *request) {
    request->server->has_exited = true;
    return NULL;
}
