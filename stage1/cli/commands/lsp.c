#include "tools/lsp/lsp.h"
#include "cli/commands.h"

static Status run(Call *call) {
    (void)call;
    return lsp_serve(stdin, stdout, PACKAGE_VERSION) ? STATUS_OK : STATUS_FAULTS;
}

static const Option options[] = {
    {"stdio", 0, NULL, "use standard input and output, which is the default"},
    {0},
};

const Command command_lsp = {
    .name = "lsp",
    .summary = "run the language server for editors",
    .details = "It speaks the Language Server Protocol on standard input and output.\n",
    .need = NEEDS_NO_GRAMMAR,
    .options = options,
    .run = run,
};
