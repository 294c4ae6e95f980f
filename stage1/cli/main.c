// parsuna: read the call, compile the grammar, report its faults, run the command.
#include <errno.h>
#include <signal.h>
#include <string.h>

#include "cli/arguments.h"
#include "cli/help.h"

static Status answer(Call *call) {
    if (call_has(call, "help")) {
        return help_print(call);
    }
    if (call_has(call, "version")) {
        return help_print_version(call);
    }
    Status status = call->command->need == NEEDS_TABLES ? call_compile(call) : STATUS_OK;
    return status == STATUS_OK ? call->command->run(call) : status;
}

// A reader that has had enough, as `head` has, needs no message.
static Status finish_output(const Call *call) {
    if (fflush(stdout) == 0 && !ferror(stdout)) {
        return STATUS_OK;
    }
    if (errno == EPIPE) {
        return STATUS_FAILURE;
    }
    return call_fail(call, STATUS_FAILURE, "cannot write to standard output: %s", strerror(errno));
}

int main(int count, char **arguments) {
    // A write that fails is to give an error, so that files are cleaned up and the status is right.
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);

    Arena arena = {0};
    Call call = {.arena = &arena};
    Status status = arguments_read(&call, arguments + (count > 0));
    if (status == STATUS_OK) {
        status = answer(&call);
    }
    status = status_worse(status, finish_output(&call));
    arena_free(&arena);
    return (int)status;
}
