// The language server. See doc/lsp.md.
#ifndef PARSUNA_TOOLS_LSP_LSP_H
#define PARSUNA_TOOLS_LSP_LSP_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

// Serves until `exit` or the end of the input. Returns whether `shutdown` came before that.
// The server also ends with the process `parent_id`, unless that is 0.
bool lsp_serve(FILE *input, FILE *output, const char *version, int64_t parent_id);

#endif
