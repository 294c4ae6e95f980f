// The language server. See doc/lsp.md.
#ifndef PARSUNA_TOOLS_LSP_LSP_H
#define PARSUNA_TOOLS_LSP_LSP_H

#include <stdbool.h>
#include <stdio.h>

// Serves until `exit` or the end of the input. Returns whether `shutdown` came before that.
bool lsp_serve(FILE *input, FILE *output, const char *version);

#endif
