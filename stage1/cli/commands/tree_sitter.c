#include "emit/tree_sitter/tree_sitter.h"
#include "cli/commands.h"
#include "emit/emit.h"

static const Option options[] = {OPTION_OUTPUT, {0}};

static Status run(Call *call) {
    Diagnostics diagnostics = {.arena = call->arena};
    Text text = tree_sitter_grammar(call->arena, &call->compilation, &diagnostics);
    Status status = call_report(call, &diagnostics);
    if (status != STATUS_OK) {
        return status;
    }
    const char *path = emit_path(call->arena, call_value(call, "output"), "grammar.js");
    return call_write_file(call, path, text.bytes, text.length);
}

const Command command_tree_sitter = {
    .name = "tree-sitter",
    .summary = "write the grammar as a grammar.js for tree-sitter",
    .details = "A warning names each thing that tree-sitter can only approximate.\n",
    .options = options,
    .run = run,
};
