// One message from the editor, and the server that it is for.
#ifndef PARSUNA_TOOLS_LSP_REQUEST_H
#define PARSUNA_TOOLS_LSP_REQUEST_H

#include "tools/lsp/parent.h"
#include "tools/lsp/publisher.h"
#include "tools/lsp/rpc.h"
#include "tools/lsp/watchers.h"

typedef enum Phase {
    PHASE_STARTING,
    PHASE_SERVING,
    PHASE_SHUT_DOWN,
} Phase;

typedef struct Server {
    Arena arena; // For what `initialize` tells.
    FILE *output;
    const char *version;
    Phase phase;
    bool has_exited;
    Parent parent;
    Client client;
    Workspace workspace;
    Publisher publisher;
    Watchers watchers;
} Server;

// How much of the parameters is looked up before a handler runs. Each includes those before it.
typedef enum Subject {
    SUBJECT_NONE,
    SUBJECT_DOCUMENT,
    SUBJECT_FILE,
    SUBJECT_POSITION,
} Subject;

typedef struct Request {
    Arena *arena; // Freed after the reply.
    Server *server;
    const Value *params;
    RpcError error;

    Document *document;
    const Unit *unit;
    const File *file;
    size_t offset;    // In the file's source.
    const Word *word; // At that offset; may be NULL.
} Request;

// Returns the result; NULL stands for null.
typedef Value *Handler(Request *request);

// Returns false after setting the error.
bool request_find_subject(Request *request, Subject subject);

// Sets the error, and returns NULL.
Value *request_fail(Request *request, RpcCode code, const char *format, ...) PRINTF_LIKE(3, 4);

// Whether the cursor is on a name.
bool request_is_on_name(const Request *request);

#endif
