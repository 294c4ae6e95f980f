// What the WebAssembly module has in place of main. Its host may run a program many times, as the
// playground does to parse after each key without compiling again.
#include "base/system/system.h"

#ifdef SYSTEM_IS_WASM

#include <stdlib.h>

#include "cli/call.h"
#include "cli/main.h"

// What outlasts a run: the first sound grammar that was compiled.
typedef struct Program {
    Arena arena;
    Compilation compilation;
} Program;

// It lasts as long as the module's instance.
__attribute__((export_name("newProgram"))) Program *wasm_new_program(void) {
    return calloc(1, sizeof(Program));
}

__attribute__((export_name("run"))) int wasm_run(Program *program) {
    Arena scratch = {0};
    bool has_tables = program->compilation.tables != NULL;
    Call call = {.arena = has_tables ? &scratch : &program->arena,
                 .compilation = program->compilation};
    int status = system_run_main(main_run, &call, NULL);
    if (!has_tables) {
        program->compilation = call.compilation;
    }
    arena_free(&scratch);
    return status;
}

#endif
