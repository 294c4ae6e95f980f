// Follows the editor's text, and publishes diagnostics after each change.
#include "tools/lsp/features/features.h"

static Value *publish(Request *request, Document *edited) {
    Server *server = request->server;
    if (edited) {
        value_as_integer(value_get(value_get(request->params, "textDocument"), "version"),
                         &edited->version);
    }
    publisher_update(&server->publisher, &server->client, &server->workspace, edited,
                     server->output);
    watchers_update(&server->watchers, &server->client, &server->workspace, server->output);
    return NULL;
}

Value *lsp_did_open(Request *request) {
    Workspace *workspace = &request->server->workspace;
    const Value *item = value_get(request->params, "textDocument");
    const char *uri = value_as_string(value_get(item, "uri"));
    const Value *text = value_get(item, "text");
    if (!uri || !value_is(text, VALUE_STRING)) {
        return request_fail(request, RPC_INVALID_PARAMS, "`textDocument` needs `uri` and `text`");
    }
    Document *stale = documents_with_uri(workspace->documents, uri);
    if (stale) {
        workspace_close(workspace, stale);
    }
    Document *document = document_new(uri, text->text, text->length);
    workspace_open(workspace, document);
    return publish(request, document);
}

Value *lsp_did_change(Request *request) {
    const Value *changes = value_get(request->params, "contentChanges");
    bool is_sound = value_is(changes, VALUE_ARRAY);
    for (size_t i = 0; is_sound && i < value_count(changes); i++) {
        is_sound = document_change(request->document, value_at(changes, i));
    }
    if (!is_sound) {
        request_fail(request, RPC_INVALID_PARAMS, "`contentChanges` is malformed");
    }
    workspace_forget(&request->server->workspace, request->document->identity);
    return publish(request, request->document);
}

Value *lsp_did_close(Request *request) {
    workspace_close(&request->server->workspace, request->document);
    return publish(request, NULL);
}

Value *lsp_did_touch_disk(Request *request) {
    workspace_forget(&request->server->workspace, NULL);
    return publish(request, NULL);
}
