// The pipeline: read -> check -> lexer -> parser -> emit. Each step is a folder of stage1/.
#include "cli/main.h"

#include "base/system/system.h"
#include "check/check.h"
#include "cli/arguments.h"
#include "cli/help.h"
#include "cli/markdown.h"
#include "lexer/lexer.h"
#include "parser/parser.h"
#include "tools/load.h"

// From the text of a grammar to its tables. A step does as much as the faults before it allow, so
// that one run reports all it can.
static Status compile(Call *call, const Source *source) {
    Arena *arena = call->arena;
    Diagnostics diagnostics = {.arena = arena};

    Grammar *grammar = load_grammar(arena, source, &diagnostics);
    if (!grammar) {
        return call_report(call, &diagnostics);
    }
    grammar->name = call_grammar_name(call);
    check_grammar(arena, grammar, &diagnostics);
    const Dfa *dfa = lexer_build(arena, grammar, &diagnostics);
    const Automaton *automaton = parser_analyze(arena, grammar, &diagnostics);
    const Tables *tables = parser_lower(arena, automaton, dfa, &diagnostics);

    call->compilation = (Compilation){grammar, dfa, automaton, tables};
    diagnostics_sort(&diagnostics);
    return call_report(call, &diagnostics);
}

// The command is the last step: `generate` emits a parser from the tables, `parse` runs them, and
// so on. Each has a file in commands/.
static Status compile_and_run(Call *call) {
    Status status = STATUS_OK;
    const Source *source = call_read_source(call, call->grammar_path, &status);
    if (source) {
        status = compile(call, source);
    }
    return status == STATUS_OK ? call->command->run(call) : status;
}

static Status answer(Call *call) {
    const Command *command = call->command;
    if (call_has(call, "help")) {
        return help_print(call);
    }
    if (call_has(call, "version")) {
        return help_print_version(call);
    }
    if (command->run_on_markdown && call_names_markdown(call)) {
        return command->run_on_markdown(call);
    }
    bool lacks_tables = command->need == NEEDS_TABLES && !call->compilation.tables;
    return lacks_tables ? compile_and_run(call) : command->run(call);
}

int main_run(void *call, char **words) {
    Status status = arguments_read(call, words);
    if (status == STATUS_OK) {
        status = answer(call);
    }
    return (int)status_worse(status, call_finish_output(call));
}

int main(int count, char **arguments) {
    (void)count;
    Arena arena = {0};
    Call call = {.arena = &arena};
    int status = system_run_main(main_run, &call, arguments);
    arena_free(&arena);
    return status;
}
