#include "cli/arguments.h"

#include <string.h>

#include "base/path.h"
#include "base/spelling.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "emit/names.h"

// Returns NULL if there is none left.
static const char *take_word(Strings *words) {
    if (words->count == 0) {
        return NULL;
    }
    words->count--;
    return *words->items++;
}

// Takes the command's name, and a GRAMMAR before it, from the words.
static void take_command(Call *call, Strings *words) {
    for (size_t i = 0; i < 2 && i < words->count && !call->command; i++) {
        call->command = command_find(words->items[i]);
        if (call->command) {
            call->grammar_path = i > 0 ? take_word(words) : NULL;
            take_word(words);
        }
    }
}

static const char *closest_command(const char *word) {
    Speller speller = {.word = word};
    for (const Command *const *command = commands; *command; command++) {
        speller_consider(&speller, (*command)->name);
    }
    return speller.best;
}

static bool looks_like_path(const char *word) {
    return strchr(word, '.') || path_name(word) != word;
}

static Status refuse_command(const Call *call, Strings words) {
    if (words.count == 0) {
        return call_refuse(call, NULL, "a command is missing");
    }
    const char *word = words.items[0];
    bool is_grammar = looks_like_path(word) || (words.count > 1 && closest_command(words.items[1]));
    if (is_grammar && words.count == 1) {
        return call_refuse(call, NULL, "a command is missing after `%s`", word);
    }
    word = words.items[is_grammar];
    return call_refuse(call, closest_command(word), "unknown command `%s`", word);
}

static Status take_subject(Call *call, Strings *words) {
    const Command *command = call->command;
    if (!command->subject) {
        return STATUS_OK;
    }
    call->subject = take_word(words);
    return call->subject
               ? STATUS_OK
               : call_refuse(call, NULL, "`%s` needs %s", command->name, command->subject);
}

static Status take_grammar(Call *call, Strings *words) {
    const char *name = call->command->name;
    if (call->command->need == NEEDS_NO_GRAMMAR) {
        return call->grammar_path ? call_refuse(call, NULL, "`%s` takes no GRAMMAR", name)
                                  : STATUS_OK;
    }
    call->grammar_path = call->grammar_path ? call->grammar_path : take_word(words);
    if (!call->grammar_path && call->subject) {
        return call_refuse(call, NULL, "`%s` needs %s and GRAMMAR, but got only `%s`", name,
                           call->command->subject, call->subject);
    }
    return call->grammar_path ? STATUS_OK : call_refuse(call, NULL, "`%s` needs GRAMMAR", name);
}

static Status take_operands(Call *call, Strings *words) {
    const Command *command = call->command;
    call->operands = *words;
    if (words->count < command->min_operands) {
        return call_refuse(call, NULL, "`%s` needs %s", command->name, command->operands);
    }
    if (words->count > command->max_operands) {
        return call_refuse(call, NULL, "unexpected argument `%s`",
                           words->items[command->max_operands]);
    }
    return STATUS_OK;
}

static Status validate_name(const Call *call) {
    const char *name = call_value(call, "name");
    if (!name || name_is_identifier(name)) {
        return STATUS_OK;
    }
    return call_refuse(call, name_from_path(call->arena, name),
                       "`--name` takes a letter, then letters, digits and `_`, not `%s`", name);
}

// Each of these refuses the call, or leaves the words that it does not take to the next.
static Status take_rest(Call *call, Strings words) {
    if (take_subject(call, &words) != STATUS_OK || take_grammar(call, &words) != STATUS_OK ||
        take_operands(call, &words) != STATUS_OK || validate_name(call) != STATUS_OK) {
        return STATUS_FAILURE;
    }
    return call->command->validate ? call->command->validate(call) : STATUS_OK;
}

Status arguments_read(Call *call, char *const *arguments) {
    Strings words = options_read(call, arguments);
    if (words.count > 0 && strcmp(words.items[0], "help") == 0) {
        VEC_PUSH(call->arena, &call->options, (GivenOption){take_word(&words), NULL});
    }
    take_command(call, &words);
    if (call_has(call, "help") || call_has(call, "version")) {
        return STATUS_OK;
    }
    Status status = options_validate(call);
    if (status != STATUS_OK) {
        return status;
    }
    return call->command ? take_rest(call, words) : refuse_command(call, words);
}
