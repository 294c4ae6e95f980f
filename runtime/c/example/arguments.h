// The command line of the events program.
#ifndef PSN_ARGUMENTS_H_INCLUDED
#define PSN_ARGUMENTS_H_INCLUDED

#include <stdbool.h>

#include "print.h"

typedef psn_Parser *(*EntryPoint)(psn_ReadFn read, void *context, psn_Options options);

// What the program knows of the grammar. The names of rules and of modes end with NULL.
typedef struct {
    EventNames names;
    const char *const *modes;
    const EntryPoint *entry_points; // By rule; NULL if it is none.
    int start_rule;
} Language;

typedef struct {
    char **paths;
    size_t path_count;
    int rule;
    psn_Options options;
} Request;

static inline bool read_name(const char *const *names, const char *word, int *number) {
    for (*number = 0; names[*number]; ++*number) {
        if (strcmp(names[*number], word) == 0) {
            return true;
        }
    }
    return false;
}

// A number that is too large is read as the largest.
static inline bool read_size(const char *word, size_t *size) {
    const char *at = word;
    for (*size = 0; *at >= '0' && *at <= '9'; at++) {
        *size = *size < SIZE_MAX / 10 ? *size * 10 + (size_t)(*at - '0') : SIZE_MAX;
    }
    return at > word && *at == '\0';
}

// The value of `NAME=VALUE`, or of `NAME VALUE`, which moves `argument` on. Else NULL.
static inline const char *option_value(char *const **argument, const char *name) {
    size_t length = strlen(name);
    const char *word = **argument;
    if (strncmp(word, name, length) != 0) {
        return NULL;
    }
    if (word[length] == '=') {
        return word + length + 1;
    }
    return word[length] == '\0' && (*argument)[1] ? *++*argument : NULL;
}

static inline bool read_flag(const char *word, const char *name, int *flag) {
    *flag = *flag || strcmp(word, name) == 0;
    return strcmp(word, name) == 0;
}

static inline bool read_option(const Language *language, char *const **argument, Request *request) {
    psn_Options *options = &request->options;
    const char *value = option_value(argument, "--rule");
    if (value) {
        return read_name(language->names.rules, value, &request->rule) &&
               language->entry_points[request->rule];
    }
    value = option_value(argument, "--mode");
    if (value) {
        return read_name(language->modes, value, &options->start_mode);
    }
    value = option_value(argument, "--max-depth");
    if (value) {
        return read_size(value, &options->max_depth);
    }
    value = option_value(argument, "--max-buffer-bytes");
    if (value) {
        return read_size(value, &options->max_buffer_bytes);
    }
    value = option_value(argument, "--max-backtrack-tokens");
    if (value) {
        return read_size(value, &options->max_backtrack_tokens);
    }
    return read_flag(**argument, "--drop-skips", &options->drop_skips) ||
           read_flag(**argument, "--drop-unlabeled-tokens", &options->drop_unlabeled_tokens) ||
           read_flag(**argument, "--interactive", &options->interactive);
}

// Returns NULL, or the word that is wrong. The paths are gathered at the front of `arguments`.
static inline const char *read_arguments(const Language *language, char **arguments,
                                         Request *request) {
    memset(request, 0, sizeof *request);
    request->paths = arguments;
    request->rule = language->start_rule;
    for (char *const *argument = arguments; *argument; argument++) {
        if ((*argument)[0] != '-' || (*argument)[1] == '\0') {
            request->paths[request->path_count++] = *argument;
        } else if (!read_option(language, &argument, request)) {
            return *argument;
        }
    }
    return NULL;
}

#endif
