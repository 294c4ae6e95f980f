// What a parser is given.
#ifndef PSN_INCLUDE_OPTIONS_H_INCLUDED
#define PSN_INCLUDE_OPTIONS_H_INCLUDED

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

// Puts up to `max` bytes in `out` and returns their count: 0 at the end, less than 0 on an error.
typedef int (*psn_ReadFn)(void *context, char *out, int max);

// Acts as realloc, but frees `memory` when `new_size` is 0. `old_size` is 0 for new memory.
typedef void *(*psn_AllocFn)(void *context, void *memory, size_t old_size, size_t new_size);

// Zero is the default of each field.
typedef struct {
    int drop_skips;            // Leave out skip tokens.
    int drop_unlabeled_tokens; // Leave out all tokens with no label, but not lex failures.
    int start_mode;            // A lexer mode to push first.
    size_t max_depth;          // Open rules, and pushed modes: 1,000,000.
    size_t max_buffer_bytes;   // Input that is held back: 256 MiB, and 1 GiB at most.
    psn_AllocFn allocate;      // In place of realloc and free.
    void *allocate_context;
    int interactive;             // A repair reads nothing past the end of its error's line.
    size_t max_backtrack_tokens; // How long a choice stays open after its alternative ends: 256.
} psn_Options;

#ifdef __cplusplus
}
#endif

#endif
