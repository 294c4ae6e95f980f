#include <inttypes.h>

#include "cli/commands.h"
#include "cli/markdown.h"

static void print_count(const Grammar *grammar, bool of_tokens) {
    size_t count = 0;
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        const Declaration *each = grammar->declarations.items[i];
        count += each->is_token == of_tokens && (of_tokens || !declaration_is_added(each));
    }
    printf("%zu %s%s, ", count, of_tokens ? "token" : "rule", plural_ending(count));
}

// All the checks have passed by the time that this runs.
static Status print_size(Call *call) {
    const Grammar *grammar = call->compilation.grammar;
    printf("grammar `%s` OK: ", grammar->name);
    print_count(grammar, true);
    print_count(grammar, false);
    printf("LL(%" PRIu32 ")", call->compilation.tables->lookahead);
    size_t deferred = parser_count_deferred(call->compilation.automaton);
    if (deferred > 0) {
        printf(", %zu decision%s left to run time", deferred, plural_ending(deferred));
    }
    printf("\n");
    return STATUS_OK;
}

static void print_markdown_size(const Grammar *grammar) {
    size_t root_count = 0;
    for (size_t i = 0; i < grammar->declarations.count; i++) {
        root_count += grammar->declarations.items[i]->is_root;
    }
    size_t count = grammar->declarations.count;
    printf("grammar `%s` OK: %zu production%s, %zu root%s\n", grammar->name, count,
           plural_ending(count), root_count, plural_ending(root_count));
}

static Status check_markdown(Call *call) {
    Status status = call_read_markdown(call, SEVERITY_ERROR);
    if (status == STATUS_OK) {
        print_markdown_size(call->compilation.grammar);
    }
    return status;
}

const Command command_check = {
    .name = "check",
    .summary = "report the faults of a grammar",
    .details = "For a sound grammar, print its size, the lookahead that it needs, and how many\n"
               "decisions are left to run time.\n"
               "GRAMMAR may also be a Markdown file with `grammar` blocks, or a folder of them.\n",
    .run = print_size,
    .run_on_markdown = check_markdown,
};
