#include "tools/test/test.h"

#include "cli/commands.h"

static const Option options[] = {
    {"update", 'u', NULL, "rewrite the expected trees that differ"},
    {"exact", 0, NULL, "require every node, as `tree-sitter test` does"},
    {"coverage", 0, NULL, "list alternatives and tokens that no case reached"},
    {0},
};

static Status run(Call *call) {
    TestRequest request = {
        .compilation = &call->compilation,
        .updates = call_has(call, "update"),
        .is_exact = call_has(call, "exact"),
        .has_coverage = call_has(call, "coverage"),
        .has_color = call_wants_color(call, stdout),
        .reporter = call_reporter(call),
    };
    return test_files(call->arena, &request, call->operands);
}

const Command command_test = {
    .name = "test",
    .summary = "run a corpus of inputs and their expected trees",
    .details = "Each FILE is in tree-sitter's corpus format, or is a folder of such files.\n",
    .operands = "FILE...",
    .min_operands = 1,
    .max_operands = ANY_NUMBER,
    .options = options,
    .run = run,
};
