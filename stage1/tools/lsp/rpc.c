#include "tools/lsp/rpc.h"

#include "tools/lsp/transport.h"

static Value *new_message(Arena *arena) {
    Value *message = value_object(arena);
    value_set_string(message, "jsonrpc", "2.0");
    return message;
}

static Value *new_call(const char *method, Value *params) {
    Value *message = new_message(params->arena);
    value_set_string(message, "method", method);
    value_set(message, "params", params);
    return message;
}

void rpc_notify(FILE *output, const char *method, Value *params) {
    transport_send(output, new_call(method, params));
}

void rpc_request(FILE *output, int64_t id, const char *method, Value *params) {
    Value *message = new_call(method, params);
    value_set_integer(message, "id", id);
    transport_send(output, message);
}

static void respond(FILE *output, Value *id, const char *key, Value *outcome) {
    Value *message = new_message(id->arena);
    value_set(message, "id", id);
    value_set(message, key, outcome);
    transport_send(output, message);
}

void rpc_reply(FILE *output, Value *id, Value *result) {
    respond(output, id, "result", result);
}

void rpc_refuse(FILE *output, Value *id, RpcError error) {
    Value *details = value_object(id->arena);
    value_set_integer(details, "code", error.code);
    value_set_string(details, "message", error.message);
    respond(output, id, "error", details);
}
