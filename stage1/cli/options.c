#include "cli/options.h"

#include <string.h>

#include "base/spelling.h"
#include "cli/commands.h"

static const Option *find_in(const Option *options, const char *spelling) {
    if (spelling[1] == '-') {
        return option_find(options, spelling + 2);
    }
    for (const Option *option = options; option && option->name; option++) {
        if (option->letter == spelling[1]) {
            return option;
        }
    }
    return NULL;
}

static const Option *find_anywhere(const char *spelling) {
    const Option *option = find_in(global_options, spelling);
    for (const Command *const *command = commands; *command && !option; command++) {
        option = find_in((*command)->options, spelling);
    }
    return option;
}

// As in GNU tools, a bare `--color` means always, and does not take a file's name for its value.
static const char *read_value(const Option *option, char *const **cursor) {
    const char *next = (*cursor)[1];
    if (strcmp(option->name, "color") == 0) {
        bool is_choice = next && (strcmp(next, "auto") == 0 || strcmp(next, "always") == 0 ||
                                  strcmp(next, "never") == 0);
        if (!is_choice) {
            return "always";
        }
    }
    *cursor += next != NULL;
    return next;
}

// Reads `--name`, `--name=value`, `--name value`, `-n`, `-nvalue` or `-n value`.
static GivenOption read_option(Arena *arena, char *const **cursor) {
    const char *word = **cursor;
    bool is_long = word[1] == '-';
    size_t length = is_long ? strcspn(word, "=") : 2;
    const char *spelling = string_copy(arena, word, length);
    const char *joined = word[length] ? word + length + is_long : NULL;
    const Option *option = find_anywhere(spelling);
    if (!option || (!is_long && joined && !option->value)) {
        return (GivenOption){is_long ? spelling : word, NULL};
    }
    return (GivenOption){option->name,
                         joined || !option->value ? joined : read_value(option, cursor)};
}

Strings options_read(Call *call, char *const *arguments) {
    Strings words = {0};
    bool takes_options = true;
    for (char *const *cursor = arguments; *cursor; cursor++) {
        if (!takes_options || (*cursor)[0] != '-' || (*cursor)[1] == '\0') {
            VEC_PUSH(call->arena, &words, *cursor);
        } else if (strcmp(*cursor, "--") == 0) {
            takes_options = false;
        } else {
            GivenOption given = read_option(call->arena, &cursor);
            VEC_PUSH(call->arena, &call->options, given);
        }
    }
    return words;
}

static void consider_options(Arena *arena, Speller *speller, const Option *options) {
    for (const Option *option = options; option && option->name; option++) {
        speller_consider(speller, string_format(arena, "--%s", option->name));
    }
}

static Status refuse_unknown(const Call *call, const char *name) {
    const Option *lacked =
        call->command ? option_find(call->command->lacked, name + strspn(name, "-")) : NULL;
    if (lacked) {
        return call_refuse(call, NULL, "`%s` cannot take `--%s`: %s", call->command->name,
                           lacked->name, lacked->summary);
    }
    if (*name != '-') {
        return call_refuse(call, NULL, "`%s` has no option `--%s`", call->command->name, name);
    }
    Speller speller = {.word = name};
    consider_options(call->arena, &speller, call->command ? call->command->options : NULL);
    consider_options(call->arena, &speller, global_options);
    return call_refuse(call, speller.best, "unknown option `%s`", name);
}

static Status validate_value(const Call *call, const Option *option, const char *value) {
    const char *spelling = string_format(call->arena, "--%s", option->name);
    if (!option->value) {
        return value ? call_refuse(call, NULL, "`%s` takes no value", spelling) : STATUS_OK;
    }
    if (!value || !*value) {
        return call_refuse(call, NULL, "`%s` needs a value: %s", spelling, option->value);
    }
    return call_validate_choice(call, spelling, option->value, value);
}

static Status validate_given(const Call *call, GivenOption given) {
    const Option *option = option_find(global_options, given.name);
    if (!option && call->command) {
        option = option_find(call->command->options, given.name);
    }
    if (option) {
        return validate_value(call, option, given.value);
    }
    return call->command || *given.name == '-' ? refuse_unknown(call, given.name) : STATUS_OK;
}

Status options_validate(const Call *call) {
    Status status = STATUS_OK;
    for (size_t i = 0; i < call->options.count && status == STATUS_OK; i++) {
        status = validate_given(call, call->options.items[i]);
    }
    return status;
}
