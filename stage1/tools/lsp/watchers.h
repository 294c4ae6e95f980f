// Asks the editor to tell of changes on disk to the files that the open grammars import.
#ifndef PARSUNA_TOOLS_LSP_WATCHERS_H
#define PARSUNA_TOOLS_LSP_WATCHERS_H

#include <stdio.h>

#include "tools/lsp/client.h"
#include "tools/lsp/workspace.h"

// One lasting pattern covers the grammars in the workspace's folders. Imports that it misses have
// a second registration, which is replaced whenever they change. A zeroed Watchers has neither.
typedef struct Watchers {
    bool is_started;
    int64_t request_count; // The requests are numbered from 1.
    Arena arena;           // Replaced with `strays`.
    const char *strays;    // The JSON of the second registration's patterns; NULL if there is none.
} Watchers;

// Does nothing if the editor takes no registrations.
void watchers_start(Watchers *watchers, const Client *client, FILE *output);
void watchers_update(Watchers *watchers, const Client *client, const Workspace *workspace,
                     FILE *output);

// Whether one of the requests had this id.
bool watchers_have_asked(const Watchers *watchers, const Value *id);

#endif
