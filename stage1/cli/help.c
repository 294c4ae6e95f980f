#include "cli/help.h"

#include "base/ascii.h"
#include "cli/commands.h"
#include "lexer/unicode/unicode.h"

enum {
    COMMAND_COLUMN = 15,
    OPTION_COLUMN = 29,
    LEAST_GAP = 2,
};

// Ends the line that began at `start` with a summary, or puts that on a line of its own.
static void add_summary(Text *out, size_t start, int column, const char *summary) {
    int gap = column - (int)(out->length - start);
    text_add_format(out, "%s%*s%s\n", gap < LEAST_GAP ? "\n" : "", gap < LEAST_GAP ? column : gap,
                    "", summary);
}

static void add_options(Text *out, const char *heading, const Option *options) {
    text_add_format(out, "\n%s:\n", heading);
    for (const Option *option = options; option->name; option++) {
        size_t start = out->length;
        if (option->letter) {
            text_add_format(out, "  -%c, --%s", option->letter, option->name);
        } else {
            text_add_format(out, "      --%s", option->name);
        }
        if (option->value) {
            text_add_format(out, "=%s", option->value);
        }
        add_summary(out, start, OPTION_COLUMN, option->summary);
    }
}

static void add_usage(Text *out, const char *lead, const Command *command, bool is_grammar_first) {
    bool is_grammar_later = !is_grammar_first && command->need != NEEDS_NO_GRAMMAR;
    const char *const words[] = {
        is_grammar_first ? "GRAMMAR" : NULL, command->name, command->subject,
        is_grammar_later ? "GRAMMAR" : NULL, "[OPTION]...", command->operands,
    };
    text_add_format(out, "%s parsuna", lead);
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (words[i]) {
            text_add_format(out, " %s", words[i]);
        }
    }
    text_add_char(out, '\n');
}

static void add_command_help(Text *out, const Command *command) {
    add_usage(out, "Usage:", command, command->need != NEEDS_NO_GRAMMAR);
    if (command->need != NEEDS_NO_GRAMMAR) {
        add_usage(out, "  or: ", command, false);
    }
    text_add_format(out, "%c%s.\n", (char)ascii_to_upper(command->summary[0]),
                    command->summary + 1);
    if (command->details) {
        text_add_format(out, "\n%s", command->details);
    }
    if (command->options) {
        add_options(out, "Options", command->options);
    }
}

static void add_program_help(Text *out) {
    text_add(out, "Usage: parsuna GRAMMAR COMMAND [OPTION]... [ARGUMENT]...\n"
                  "  or:  parsuna COMMAND [OPTION]... GRAMMAR [ARGUMENT]...\n"
                  "Generate, run and test streaming parsers that recover from errors.\n"
                  "\nCommands:\n");
    for (const Command *const *command = commands; *command; command++) {
        size_t start = out->length;
        text_add_format(out, "  %s", (*command)->name);
        add_summary(out, start, COMMAND_COLUMN, (*command)->summary);
    }
    text_add(out, "\n`parsuna COMMAND --help` shows the options of a command.\n");
}

Status help_print(const Call *call) {
    Text out = {.arena = call->arena};
    if (call->command) {
        add_command_help(&out, call->command);
    } else {
        add_program_help(&out);
    }
    add_options(&out, "Options of every command", global_options);
    text_add(&out, "\nExit status:\n"
                   "  0  all is well\n"
                   "  1  the grammar or the input has faults\n"
                   "  2  the call is wrong, or reading or writing failed\n");
    call_print(&out);
    return STATUS_OK;
}

Status help_print_version(const Call *call) {
    Text out = {.arena = call->arena};
    text_add_format(&out, "parsuna %s\nUnicode %s\n", PACKAGE_VERSION, unicode_version());
    text_add(&out, "License MIT. Generated parsers carry no conditions.\n"
                   "This is free software: you are free to change and redistribute it.\n"
                   "There is NO WARRANTY, to the extent permitted by law.\n");
    call_print(&out);
    return STATUS_OK;
}
