// The handlers of the protocol's methods.
#ifndef PARSUNA_TOOLS_LSP_FEATURES_FEATURES_H
#define PARSUNA_TOOLS_LSP_FEATURES_FEATURES_H

#include "tools/lsp/request.h"

Handler lsp_initialize, lsp_initialized, lsp_shutdown, lsp_exit;
Handler lsp_did_open, lsp_did_change, lsp_did_close, lsp_did_touch_disk, lsp_did_change_folders;
Handler lsp_definition, lsp_references, lsp_highlights;
Handler lsp_prepare_rename, lsp_rename;
Handler lsp_hover, lsp_completion, lsp_symbols, lsp_semantic_tokens, lsp_formatting;

Value *lsp_semantic_legend(Arena *arena, const Client *client);

// "rule", "fragment rule", "token", "fragment token" or "skip token".
const char *lsp_declaration_sort(const Declaration *declaration);

#endif
