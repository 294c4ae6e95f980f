#include "cli/program.h"

int main(int count, char **arguments) {
    (void)count;
    Program program = {0};
    Status status = program_run(&program, arguments);
    arena_free(&program.arena);
    return (int)status;
}
