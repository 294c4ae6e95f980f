#include <inttypes.h>

#include "cli/commands.h"

static void print_count(const Grammar *grammar, bool of_tokens) {
    size_t count = 0;
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        count += grammar->declarations.items[i]->is_token == of_tokens;
    }
    printf("%zu %s, ", count, of_tokens ? "tokens" : "rules");
}

static Status run(Call *call) {
    const Grammar *grammar = call->compilation.grammar;
    printf("grammar `%s` OK: ", grammar->name);
    print_count(grammar, true);
    print_count(grammar, false);
    printf("LL(%" PRIu32 ")\n", call->compilation.tables->lookahead);
    return STATUS_OK;
}

const Command command_check = {
    .name = "check",
    .summary = "report the faults of a grammar",
    .details = "For a sound grammar, print its size and the lookahead that it needs.\n",
    .run = run,
};
