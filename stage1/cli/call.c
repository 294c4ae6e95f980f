#include "cli/call.h"

#include <errno.h>
#include <string.h>

#include "base/display.h"
#include "base/file.h"
#include "base/spelling.h"
#include "base/system/system.h"
#include "emit/names.h"

static const GivenOption *find_given(const Call *call, const char *option) {
    for (size_t i = call->options.count; i > 0; i--) {
        if (strcmp(call->options.items[i - 1].name, option) == 0) {
            return &call->options.items[i - 1];
        }
    }
    return NULL;
}

bool call_has(const Call *call, const char *option) {
    return find_given(call, option) != NULL;
}

const char *call_value(const Call *call, const char *option) {
    const GivenOption *given = find_given(call, option);
    return given ? given->value : NULL;
}

bool call_value_is(const Call *call, const char *option, const char *value) {
    const char *given = call_value(call, option);
    return given && strcmp(given, value) == 0;
}

const char *call_grammar_name(const Call *call) {
    const char *name = call_value(call, "name");
    return name ? name : name_from_path(call->arena, call->grammar_path);
}

bool call_wants_color(const Call *call, FILE *stream) {
    if (call_value_is(call, "color", "always") || call_value_is(call, "color", "never")) {
        return call_value_is(call, "color", "always");
    }
    const char *no_color = system_variable(call->arena, "NO_COLOR");
    const char *terminal = system_variable(call->arena, "TERM");
    bool is_dumb = terminal && strcmp(terminal, "dumb") == 0;
    return !(no_color && *no_color) && !is_dumb && system_is_terminal(stream);
}

Reporter call_reporter(const Call *call) {
    ReportStyle for_people = call_wants_color(call, stderr) ? REPORT_COLOR : REPORT_PLAIN;
    return (Reporter){
        .style = call_value_is(call, "diagnostics", "json") ? REPORT_JSON : for_people,
        .warnings_are_errors = call_value_is(call, "warnings", "error"),
    };
}

Status call_report(const Call *call, Diagnostics *diagnostics) {
    return reporter_print(call_reporter(call), diagnostics);
}

static PRINTF_LIKE(2, 0) Diagnostic *add_error(Diagnostics *diagnostics, const char *format,
                                               va_list values) {
    const char *message = string_vformat(diagnostics->arena, format, values);
    return diagnostics_error(diagnostics, (Span){0}, "%s", message);
}

Status call_fail(const Call *call, Status status, const char *format, ...) {
    Diagnostics diagnostics = {.arena = call->arena};
    va_list values;
    va_start(values, format);
    add_error(&diagnostics, format, values);
    va_end(values);
    call_report(call, &diagnostics);
    return status;
}

Status call_refuse(const Call *call, const char *close_word, const char *format, ...) {
    Diagnostics diagnostics = {.arena = call->arena};
    va_list values;
    va_start(values, format);
    Diagnostic *error = add_error(&diagnostics, format, values);
    va_end(values);
    if (close_word) {
        diagnostic_help(error, "did you mean `%s`?", close_word);
    }
    diagnostic_help(error, "try `parsuna %s%s--help`", call->command ? call->command->name : "",
                    call->command ? " " : "");
    call_report(call, &diagnostics);
    return STATUS_FAILURE;
}

Status call_validate_choice(const Call *call, const char *owner, const char *choices,
                            const char *word) {
    if (!strchr(choices, '|')) {
        return STATUS_OK;
    }
    Speller speller = {.word = word};
    for (const char *at = choices; *at; at += strspn(at, "|")) {
        const char *choice = string_copy(call->arena, at, strcspn(at, "|"));
        if (strcmp(choice, word) == 0) {
            return STATUS_OK;
        }
        speller_consider(&speller, choice);
        at += strlen(choice);
    }
    return call_refuse(call, speller.best, "`%s` takes %s, not `%s`", owner, choices, word);
}

const Source *call_read_source(const Call *call, const char *path, Status *status) {
    FileFault fault;
    const Source *source = file_read_source(call->arena, path, &fault);
    if (!source) {
        *status = reporter_print_fault(call_reporter(call), fault);
    }
    return source;
}

Status call_write_files(const Call *call, OutputFiles files) {
    const char *fault = output_write_all(call->arena, files.items, files.count);
    if (fault) {
        return call_fail(call, STATUS_FAILURE, "%s", fault);
    }
    Text out = {.arena = call->arena};
    for (size_t i = 0; i < files.count; i++) {
        text_add(&out, "wrote ");
        display_add_string(&out, files.items[i].path);
        text_add_char(&out, '\n');
    }
    call_print(&out);
    return STATUS_OK;
}

Status call_write_file(const Call *call, const char *path, const char *bytes, size_t length) {
    OutputFile file = {path, bytes, length};
    return call_write_files(call, (OutputFiles){&file, 1, 1});
}

void call_print(const Text *text) {
    text_write(text, stdout);
}

// A reader that has had enough, as `head` has, needs no message.
Status call_finish_output(const Call *call) {
    if (fflush(stdout) == 0 && !ferror(stdout)) {
        return STATUS_OK;
    }
    if (system_reader_has_left(stdout)) {
        return STATUS_FAILURE;
    }
    return call_fail(call, STATUS_FAILURE, "cannot write to standard output: %s", strerror(errno));
}
