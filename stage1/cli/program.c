// Read the call, compile the grammar, report its faults, run the command.
#include "cli/program.h"

#include <errno.h>
#include <string.h>

#include "base/system/system.h"
#include "cli/arguments.h"
#include "cli/help.h"

static Status answer(Call *call) {
    if (call_has(call, "help")) {
        return help_print(call);
    }
    if (call_has(call, "version")) {
        return help_print_version(call);
    }
    bool compiles = call->command->need == NEEDS_TABLES && !call->compilation.tables;
    Status status = compiles ? call_compile(call) : STATUS_OK;
    return status == STATUS_OK ? call->command->run(call) : status;
}

// A reader that has had enough, as `head` has, needs no message.
static Status finish_output(const Call *call) {
    if (fflush(stdout) == 0 && !ferror(stdout)) {
        return STATUS_OK;
    }
    if (system_reader_has_left(stdout)) {
        return STATUS_FAILURE;
    }
    return call_fail(call, STATUS_FAILURE, "cannot write to standard output: %s", strerror(errno));
}

static int run_words(void *call, char **words) {
    Status status = arguments_read(call, words);
    if (status == STATUS_OK) {
        status = answer(call);
    }
    return (int)status_worse(status, finish_output(call));
}

Status program_run(Program *program, char **arguments) {
    Arena scratch = {0};
    bool has_tables = program->compilation.tables != NULL;
    Call call = {.arena = has_tables ? &scratch : &program->arena,
                 .compilation = program->compilation};
    Status status = (Status)system_run_main(run_words, &call, arguments);
    if (!has_tables) {
        program->compilation = call.compilation;
    }
    arena_free(&scratch);
    return status;
}
