#include <string.h>

#include "cli/commands.h"
#include "tools/antlr/antlr.h"

static const Option options[] = {
    {"start", 0, "RULE", "make RULE the start rule"},
    {"include", 'I', "DIR", "look in DIR too for lexers and imports"},
    {"output", 'o', "FILE", "write to FILE, not to standard output"},
    {0},
};

static Strings find_folders(const Call *call) {
    Strings folders = {0};
    for (size_t i = 0; i < call->options.count; i++) {
        if (strcmp(call->options.items[i].name, "include") == 0) {
            VEC_PUSH(call->arena, &folders, call->options.items[i].value);
        }
    }
    return folders;
}

static Status validate(Call *call) {
    const char *path = call_value(call, "output");
    return path && antlr_names_grammar(path)
               ? call_refuse(call, NULL, "`-o` names the `.parsuna` file to write, not `%s`", path)
               : STATUS_OK;
}

static Status save(const Call *call, const Source *result) {
    const char *path = call_value(call, "output");
    if (!path || strcmp(path, "-") == 0) {
        call_print(&(Text){.bytes = (char *)result->text, .length = result->length});
        return STATUS_OK;
    }
    return call_write_file(call, path, result->text, result->length);
}

static Status convert(const Call *call, const Source *source, AntlrOptions wishes) {
    Diagnostics diagnostics = {.arena = call->arena};
    const Source *result = antlr_import(call->arena, source, wishes, &diagnostics);
    Status status = call_report(call, &diagnostics);
    return status == STATUS_OK ? save(call, result) : status;
}

static Status run(Call *call) {
    Status status = STATUS_OK;
    AntlrOptions wishes = {.start = call_value(call, "start"), .folders = find_folders(call)};
    const Source *source = call_read_source(call, call->grammar_path, &status);
    if (source && call->operands.count > 0) {
        wishes.second = call_read_source(call, call->operands.items[0], &status);
    }
    return status == STATUS_OK ? convert(call, source, wishes) : status;
}

const Command command_import = {
    .name = "import",
    .summary = "turn a grammar of ANTLR 4 into one of parsuna",
    .details = "GRAMMAR is a `.g4` file. Its lexer and imports are found by name beside it.\n"
               "Code becomes comments, each with a warning that says what may replace it.\n",
    .need = NEEDS_PATH,
    .operands = "[LEXER]",
    .max_operands = 1,
    .options = options,
    .validate = validate,
    .run = run,
};
