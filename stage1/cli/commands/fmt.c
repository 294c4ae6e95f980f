#include "tools/fmt/fmt.h"

#include <string.h>

#include "base/encoding.h"
#include "cli/commands.h"
#include "tools/antlr/antlr.h"
#include "tools/fmt/literals.h"

static const Option options[] = {
    {"check", 0, NULL, "change nothing, and fail if a file is not formatted"},
    {"literals", 0, NULL, "in rules, write a one-literal token as its literal"},
    {0},
};

static size_t count_same_bytes(const Source *source, const Text *formatted) {
    size_t count = 0;
    while (count < source->length && count < formatted->length &&
           source->text[count] == formatted->bytes[count]) {
        count++;
    }
    return count;
}

static Status report_unformatted(const Call *call, const Source *source, size_t offset) {
    Span difference = {encoding_with_line_feeds(call->arena, source), offset, offset};
    Diagnostics diagnostics = {.arena = call->arena};
    Diagnostic *error = diagnostics_error(&diagnostics, difference, "the file is not formatted");
    diagnostic_help(error, "this is the first difference; run `parsuna fmt` on the file");
    return call_report(call, &diagnostics);
}

static Status save(const Call *call, const char *path, const Source *source, Text *formatted) {
    Text bytes = {.arena = call->arena};
    encoding_encode(&bytes, source->encoding, text_string(formatted), formatted->length);
    if (strcmp(path, "-") == 0) {
        call_print(&bytes);
        return STATUS_OK;
    }
    return call_write_file(call, path, text_string(&bytes), bytes.length);
}

// Messages count lines by their line feeds, so the faults are sought again in a text that has them.
static Status report_faults(const Call *call, const Source *source) {
    Diagnostics diagnostics = {.arena = call->arena};
    fmt_source(&(Text){.arena = call->arena}, encoding_with_line_feeds(call->arena, source),
               &diagnostics);
    diagnostics_sort(&diagnostics);
    return call_report(call, &diagnostics);
}

static Status format_source(const Call *call, const char *path, const Source *source) {
    Text formatted = {.arena = call->arena};
    const Source *wanted =
        call_has(call, "literals") ? fmt_with_literals(call->arena, source) : source;
    if (!fmt_source(&formatted, wanted, &(Diagnostics){.arena = call->arena})) {
        return report_faults(call, source);
    }
    size_t same = count_same_bytes(source, &formatted);
    bool differs = same < source->length || same < formatted.length;
    if (call_has(call, "check")) {
        return differs ? report_unformatted(call, source, same) : STATUS_OK;
    }
    return differs || strcmp(path, "-") == 0 ? save(call, path, source, &formatted) : STATUS_OK;
}

static Status format_file(const Call *call, const char *path) {
    if (antlr_names_grammar(path)) {
        return call_fail(call, STATUS_FAILURE,
                         "`fmt` leaves `%s` alone: `parsuna import` writes it as a formatted "
                         "`.parsuna` file",
                         path);
    }
    Status status = STATUS_OK;
    const Source *source = call_read_source(call, path, &status);
    return source ? format_source(call, path, source) : status;
}

static Status run(Call *call) {
    Status status = format_file(call, call->grammar_path);
    for (size_t i = 0; i < call->operands.count; i++) {
        status = status_worse(status, format_file(call, call->operands.items[i]));
    }
    return status;
}

const Command command_fmt = {
    .name = "fmt",
    .summary = "give grammars the canonical layout, in place",
    .details = "Comments are kept, and a file with a syntax error is left alone.\n"
               "With `-` for GRAMMAR, read standard input and write standard output.\n",
    .need = NEEDS_PATH,
    .operands = "[GRAMMAR...]",
    .max_operands = ANY_NUMBER,
    .options = options,
    .run = run,
};
