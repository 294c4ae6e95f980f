// What timer.c needs from a parser that it times.
#ifndef BENCH_CONTESTANT_H
#define BENCH_CONTESTANT_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

// The NUL bytes after each text: the peers want a terminator or padding.
enum {
    CONTESTANT_PADDING = 64
};

// A sum over what a contestant has seen, so that the compiler must let it look.
extern size_t contestant_checksum;

// Returns whether the text is valid. It may write to the text, if it puts it back.
bool contestant_parse(char *text, size_t length);

#ifdef __cplusplus
}
#endif

#endif
