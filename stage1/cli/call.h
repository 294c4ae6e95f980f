// One run of the program: what was asked, and the ways to answer.
#ifndef PARSUNA_CLI_CALL_H
#define PARSUNA_CLI_CALL_H

#include <stdio.h>

#include "base/output.h"
#include "cli/command.h"
#include "parser/compilation.h"
#include "tools/reporter.h"

typedef struct GivenOption {
    const char *name;
    const char *value; // NULL if it takes none.
} GivenOption;

struct Call {
    Arena *arena;
    const Command *command;
    const char *grammar_path;
    const char *subject;
    Strings operands;
    VEC(GivenOption) options;
    Compilation compilation; // For a command that needs tables.
};

bool call_has(const Call *call, const char *option);

// The last value that was given for the option, or NULL.
const char *call_value(const Call *call, const char *option);
bool call_value_is(const Call *call, const char *option, const char *value);

// From `--name`, or else from the grammar's path.
const char *call_grammar_name(const Call *call);

bool call_wants_color(const Call *call, FILE *stream);
Reporter call_reporter(const Call *call);

// Prints the diagnostics and empties the list. Returns STATUS_FAULTS if one counts as an error.
Status call_report(const Call *call, Diagnostics *diagnostics);

// Prints an error that has no place in a file, and returns `status`.
Status call_fail(const Call *call, Status status, const char *format, ...) PRINTF_LIKE(3, 4);

// The same for a wrong call. It suggests `close_word`, unless that is NULL, and points to the help.
Status call_refuse(const Call *call, const char *close_word, const char *format, ...)
    PRINTF_LIKE(3, 4);

// Refuses a word that is not among `choices`, if that has the form "a|b".
Status call_validate_choice(const Call *call, const char *owner, const char *choices,
                            const char *word);

// Reads a grammar, or a file like one. Returns NULL after it has printed why and set `status`.
const Source *call_read_source(const Call *call, const char *path, Status *status);

// Writes all the files or none, and prints `wrote PATH` for each.
Status call_write_files(const Call *call, OutputFiles files);
Status call_write_file(const Call *call, const char *path, const char *bytes, size_t length);

// To standard output. An error shows only in call_finish_output.
void call_print(const Text *text);
Status call_finish_output(const Call *call);

#endif
