// What the WebAssembly module has in place of main. Its host may run a program many times, as the
// playground does to parse after each key without compiling again.
#include "base/system/system.h"

#ifdef SYSTEM_IS_WASM

#include <stdlib.h>

#include "cli/program.h"

// It lasts as long as the module's instance.
__attribute__((export_name("newProgram"))) Program *wasm_new_program(void) {
    return calloc(1, sizeof(Program));
}

__attribute__((export_name("run"))) Status wasm_run(Program *program) {
    return program_run(program, NULL);
}

#endif
