#include "emit/model.h"
#include "cli/commands.h"

static Status run(Call *call) {
    Text out = {.arena = call->arena};
    model_write(&out, &call->compilation);
    call_print(&out);
    return STATUS_OK;
}

const Command command_model = {
    .name = "model",
    .summary = "print the checked grammar and its tables as JSON",
    .details = "This is what a plug-in reads from its standard input.\n",
    .run = run,
};
