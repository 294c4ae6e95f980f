// Keeps the editor's diagnostics, in every file, equal to those of the open grammars.
#ifndef PARSUNA_TOOLS_LSP_PUBLISHER_H
#define PARSUNA_TOOLS_LSP_PUBLISHER_H

#include <stdio.h>

#include "tools/lsp/client.h"
#include "tools/lsp/workspace.h"

typedef struct Shown {
    const char *uri;
    const char *json; // Its list of diagnostics.
} Shown;

// A zeroed Publisher has shown nothing.
typedef struct Publisher {
    Arena arena; // Replaced on each update.
    VEC(Shown) shown;
} Publisher;

// Sends the lists that have changed, and in any case that of `edited`, which may be NULL.
void publisher_update(Publisher *publisher, const Client *client, Workspace *workspace,
                      const Document *edited, FILE *output);

#endif
