#include <string.h>

#include "cli/commands.h"
#include "emit/typed/describe.h"
#include "lexer/dump.h"
#include "tools/debug.h"

#define STAGES "stats|tokens|rules|analysis|lowering|dfa|types"

static const Option options[] = {
    {"format", 0, "text|dot", "for dfa: text, or a graph for Graphviz"},
    {0},
};

static bool asks_for(const Call *call, const char *stage) {
    return strcmp(call->subject, stage) == 0;
}

static Status validate(Call *call) {
    Status status = call_validate_choice(call, "debug", STAGES, call->subject);
    if (status == STATUS_OK && call_value_is(call, "format", "dot") && !asks_for(call, "dfa")) {
        return call_refuse(call, NULL, "only `dfa` has the format `dot`");
    }
    return status;
}

static Status run(Call *call) {
    const Compilation *result = &call->compilation;
    Text out = {.arena = call->arena};
    if (asks_for(call, "stats")) {
        debug_dump_stats(&out, result);
    } else if (asks_for(call, "tokens")) {
        lexer_dump_tokens(&out, result->grammar, result->dfa);
    } else if (asks_for(call, "rules")) {
        debug_dump_rules(&out, result);
    } else if (asks_for(call, "analysis")) {
        parser_dump_analysis(&out, result->automaton);
    } else if (asks_for(call, "lowering")) {
        parser_dump_tables(&out, result->tables);
    } else if (asks_for(call, "types")) {
        Shapes shapes = shapes_find(call->arena, result->grammar);
        shapes_dump(&out, &shapes);
    } else if (call_value_is(call, "format", "dot")) {
        lexer_dump_dot(&out, result->grammar, result->dfa);
    } else {
        lexer_dump_dfa(&out, result->grammar, result->dfa);
    }
    call_print(&out);
    return STATUS_OK;
}

const Command command_debug = {
    .name = "debug",
    .summary = "show the result of a stage of the compiler",
    .details = "STAGE is one of: " STAGES "\n"
               "The output is for people, and may change in any release.\n",
    .subject = "STAGE",
    .options = options,
    .validate = validate,
    .run = run,
};
