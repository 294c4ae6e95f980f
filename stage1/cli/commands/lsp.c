#include "tools/lsp/lsp.h"

#include <stdlib.h>
#include <string.h>

#include "cli/commands.h"

#define ONLY_STDIO "the only transport is standard input and output; have the editor use `--stdio`"

static Status validate(Call *call) {
    const char *id = call_value(call, "clientProcessId");
    if (id && id[strspn(id, "0123456789")] != '\0') {
        return call_refuse(call, NULL, "`--clientProcessId` takes a number, not `%s`", id);
    }
    return STATUS_OK;
}

static Status run(Call *call) {
    const char *id = call_value(call, "clientProcessId");
    int64_t parent_id = id ? strtoll(id, NULL, 10) : 0;
    return lsp_serve(stdin, stdout, PACKAGE_VERSION, parent_id) ? STATUS_OK : STATUS_FAULTS;
}

static const Option options[] = {
    {"stdio", 0, NULL, "use standard input and output, which is the default"},
    {"clientProcessId", 0, "PID", "exit when the editor's process, PID, has ended"},
    {0},
};

static const Option other_transports[] = {
    {"node-ipc", 0, NULL, ONLY_STDIO},
    {"pipe", 0, NULL, ONLY_STDIO},
    {"port", 0, NULL, ONLY_STDIO},
    {"socket", 0, NULL, ONLY_STDIO},
    {0},
};

const Command command_lsp = {
    .name = "lsp",
    .summary = "run the language server for editors",
    .details = "It speaks the Language Server Protocol on standard input and output.\n",
    .need = NEEDS_NO_GRAMMAR,
    .options = options,
    .lacked = other_transports,
    .validate = validate,
    .run = run,
};
