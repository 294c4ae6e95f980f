// Where a parser's input comes from.
#ifndef PSN_INCLUDE_SOURCE_H_INCLUDED
#define PSN_INCLUDE_SOURCE_H_INCLUDED

#include "options.h"

// A string, or a reader if `read` is set.
typedef struct {
    const char *text;
    size_t length;
    psn_ReadFn read;
    void *context;
} psn_Source;

#endif
