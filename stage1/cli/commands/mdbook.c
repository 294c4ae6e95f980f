#include <string.h>

#include "cli/commands.h"
#include "tools/mdbook/mdbook.h"

static Status validate(Call *call) {
    Strings words = call->operands;
    if (words.count > 0 && (words.count != 2 || strcmp(words.items[0], "supports") != 0)) {
        return call_refuse(call, NULL, "`mdbook` takes `supports RENDERER`, or nothing");
    }
    return STATUS_OK;
}

static Status preprocess(const Call *call) {
    Status status = STATUS_OK;
    const Source *input = call_read_source(call, "-", &status);
    if (!input) {
        return status;
    }
    Diagnostics diagnostics = {.arena = call->arena};
    Text book = {.arena = call->arena};
    mdbook_preprocess(&book, input, &diagnostics);
    status = call_report(call, &diagnostics);
    if (status == STATUS_OK) {
        call_print(&book);
    }
    return status;
}

// Every renderer is supported, since each needs the link definitions.
static Status run(Call *call) {
    return call->operands.count > 0 ? STATUS_OK : preprocess(call);
}

const Command command_mdbook = {
    .name = "mdbook",
    .summary = "render the grammar blocks of a book, as mdBook's preprocessor",
    .details = "Put this in book.toml:\n"
               "\n"
               "    [preprocessor.parsuna]\n"
               "    command = \"parsuna mdbook\"\n",
    .need = NEEDS_NO_GRAMMAR,
    .operands = "[supports RENDERER]",
    .max_operands = 2,
    .validate = validate,
    .run = run,
};
