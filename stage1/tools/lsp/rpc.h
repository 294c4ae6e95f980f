// The messages of JSON-RPC 2.0 that the server sends.
#ifndef PARSUNA_TOOLS_LSP_RPC_H
#define PARSUNA_TOOLS_LSP_RPC_H

#include <stdio.h>

#include "base/value.h"

typedef enum RpcCode {
    RPC_PARSE_ERROR = -32700,
    RPC_INVALID_REQUEST = -32600,
    RPC_METHOD_NOT_FOUND = -32601,
    RPC_INVALID_PARAMS = -32602,
    RPC_SERVER_NOT_INITIALIZED = -32002,
    RPC_REQUEST_FAILED = -32803,
} RpcCode;

typedef struct RpcError {
    RpcCode code;
    const char *message; // NULL if there is no error.
} RpcError;

void rpc_notify(FILE *output, const char *method, Value *params);
void rpc_request(FILE *output, int64_t id, const char *method, Value *params);
void rpc_reply(FILE *output, Value *id, Value *result);
void rpc_refuse(FILE *output, Value *id, RpcError error);

#endif
