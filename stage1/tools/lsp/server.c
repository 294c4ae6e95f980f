// Reads messages, and hands each to the handler of its method.
#include <string.h>

#include "read/json.h"
#include "tools/lsp/features/features.h"
#include "tools/lsp/lsp.h"
#include "tools/lsp/transport.h"

enum {
    LOG_ERROR = 1,
    LOG_WARNING = 2,
};

typedef struct Method {
    const char *name;
    Handler *handler;
    Subject subject;
} Method;

static const Method requests[] = {
    {"initialize", lsp_initialize, SUBJECT_NONE},
    {"shutdown", lsp_shutdown, SUBJECT_NONE},
    {"textDocument/completion", lsp_completion, SUBJECT_POSITION},
    {"textDocument/definition", lsp_definition, SUBJECT_POSITION},
    {"textDocument/documentHighlight", lsp_highlights, SUBJECT_POSITION},
    {"textDocument/documentSymbol", lsp_symbols, SUBJECT_FILE},
    {"textDocument/formatting", lsp_formatting, SUBJECT_FILE},
    {"textDocument/hover", lsp_hover, SUBJECT_POSITION},
    {"textDocument/prepareRename", lsp_prepare_rename, SUBJECT_POSITION},
    {"textDocument/references", lsp_references, SUBJECT_POSITION},
    {"textDocument/rename", lsp_rename, SUBJECT_POSITION},
    {"textDocument/semanticTokens/full", lsp_semantic_tokens, SUBJECT_FILE},
    {0},
};

static const Method notifications[] = {
    {"exit", lsp_exit, SUBJECT_NONE},
    {"initialized", lsp_initialized, SUBJECT_NONE},
    {"textDocument/didChange", lsp_did_change, SUBJECT_DOCUMENT},
    {"textDocument/didClose", lsp_did_close, SUBJECT_DOCUMENT},
    {"textDocument/didOpen", lsp_did_open, SUBJECT_NONE},
    {"textDocument/didSave", lsp_did_touch_disk, SUBJECT_NONE},
    {"workspace/didChangeWatchedFiles", lsp_did_touch_disk, SUBJECT_NONE},
    {"workspace/didChangeWorkspaceFolders", lsp_did_change_folders, SUBJECT_NONE},
    {0},
};

static const Method *find_method(const Method *methods, const char *name) {
    while (methods->name && strcmp(methods->name, name) != 0) {
        methods++;
    }
    return methods->name ? methods : NULL;
}

static Value *run_method(Request *request, const Method *method) {
    return request_find_subject(request, method->subject) ? method->handler(request) : NULL;
}

static Value *run_request(Request *request, const char *name) {
    const Method *method = find_method(requests, name);
    Phase phase = request->server->phase;
    bool initializes = method && method->handler == lsp_initialize;
    if (phase == PHASE_STARTING && !initializes) {
        return request_fail(request, RPC_SERVER_NOT_INITIALIZED, "`initialize` must come first");
    }
    if (phase == PHASE_SHUT_DOWN) {
        return request_fail(request, RPC_INVALID_REQUEST, "only `exit` can follow `shutdown`");
    }
    if (phase == PHASE_SERVING && initializes) {
        return request_fail(request, RPC_INVALID_REQUEST, "`initialize` can come only once");
    }
    return method ? run_method(request, method)
                  : request_fail(request, RPC_METHOD_NOT_FOUND, "unknown method `%s`", name);
}

static void answer(Request *request, const char *name, Value *id) {
    Value *result = run_request(request, name);
    if (request->error.message) {
        rpc_refuse(request->server->output, id, request->error);
    } else {
        rpc_reply(request->server->output, id, result ? result : value_null(request->arena));
    }
}

static void write_log(const Request *request, int type, const char *topic, const char *message) {
    Value *entry = value_object(request->arena);
    value_set_integer(entry, "type", type);
    value_set_string(entry, "message", string_format(request->arena, "%s: %s", topic, message));
    rpc_notify(request->server->output, "window/logMessage", entry);
}

// A notification can have no reply, so its fault goes to the editor's log.
static void take_notice(Request *request, const char *name) {
    const Method *method = find_method(notifications, name);
    if (method && (request->server->phase == PHASE_SERVING || method->handler == lsp_exit)) {
        run_method(request, method);
    }
    if (request->error.message) {
        write_log(request, LOG_ERROR, name, request->error.message);
    }
}

// The server asks only for watchers, and can do without them.
static void take_response(const Request *request, const Value *response) {
    const char *refusal = value_as_string(value_get(value_get(response, "error"), "message"));
    if (refusal) {
        write_log(request, LOG_WARNING, "changes to imports on disk may go unseen", refusal);
    }
}

static void dispatch(Server *server, Arena *arena, const Value *message) {
    Request request = {.arena = arena, .server = server, .params = value_get(message, "params")};
    const char *name = value_as_string(value_get(message, "method"));
    Value *id = value_get(message, "id");
    bool has_sound_id = value_is(id, VALUE_NUMBER) || value_is(id, VALUE_STRING);
    bool is_response = value_get(message, "result") || value_get(message, "error");
    if (name && has_sound_id) {
        answer(&request, name, id);
    } else if (name && !id) {
        take_notice(&request, name);
    } else if (!value_get(message, "method") && watchers_have_asked(&server->watchers, id)) {
        take_response(&request, message);
    } else if (!is_response) {
        RpcError error = {RPC_INVALID_REQUEST, "a request is an object with a `method`, which is a "
                                               "string, and an `id`, a number or a string"};
        rpc_refuse(server->output, has_sound_id ? id : value_null(arena), error);
    }
}

static const Value *parse_content(Text *content, const char **fault) {
    Source source = {.path = "message", .text = text_string(content), .length = content->length};
    Diagnostics diagnostics = {.arena = content->arena};
    const Value *message = read_json(content->arena, &source, &diagnostics);
    if (!message) {
        const Diagnostic *first = diagnostics.list.items[0];
        *fault = string_format(content->arena, "the message is not JSON: %s, at byte %zu",
                               first->message, first->span.start);
    }
    return message;
}

static void serve_one(Server *server, Arena *arena, FILE *input) {
    Text content = {.arena = arena};
    const char *fault = NULL;
    if (!parent_await_input(server->parent, input) || !transport_receive(input, &content, &fault)) {
        server->has_exited = true;
        return;
    }
    const Value *message = fault ? NULL : parse_content(&content, &fault);
    if (message) {
        dispatch(server, arena, message);
    } else {
        rpc_refuse(server->output, value_null(arena), (RpcError){RPC_PARSE_ERROR, fault});
    }
}

bool lsp_serve(FILE *input, FILE *output, const char *version, int64_t parent_id) {
    Server server = {.output = output, .version = version};
    parent_follow(&server.parent, parent_id);
    setvbuf(input, NULL, _IONBF, 0);
    while (!server.has_exited && !ferror(output)) {
        Arena arena = {0};
        serve_one(&server, &arena, input);
        arena_free(&arena);
    }
    while (server.workspace.documents) {
        workspace_close(&server.workspace, server.workspace.documents);
    }
    arena_free(&server.publisher.arena);
    arena_free(&server.watchers.arena);
    arena_free(&server.arena);
    return server.phase == PHASE_SHUT_DOWN;
}
