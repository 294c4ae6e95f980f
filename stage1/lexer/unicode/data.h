// The layout of the tables that build-aux/make-unicode-data writes.
#ifndef PARSUNA_LEXER_UNICODE_DATA_H
#define PARSUNA_LEXER_UNICODE_DATA_H

#include <stddef.h>
#include <stdint.h>

#include "lexer/unicode/charset.h"

typedef enum UnicodeKind {
    UNICODE_CATEGORY, // A run's value is a bit's number, and a property's value is a mask.
    UNICODE_SCRIPT,   // Both values are a script's number.
    UNICODE_FLAG,     // Both values are masks.
    UNICODE_LISTED,   // It has no runs. Its value is where its ranges begin.
} UnicodeKind;

typedef struct UnicodeProperty {
    const char *short_name, *long_name;
    UnicodeKind kind;
    uint32_t value;
    uint32_t range_count;
} UnicodeProperty;

enum {
    UNICODE_VALUE_BITS = 8
};

// Each item is `first codepoint << UNICODE_VALUE_BITS | value`, and runs up to the next.
typedef struct UnicodeRuns {
    const uint32_t *items;
    size_t count;
} UnicodeRuns;

typedef struct UnicodeFolding {
    uint32_t from, to;
} UnicodeFolding;

typedef struct UnicodeData {
    const char *version;
    const UnicodeProperty *properties;
    size_t property_count;
    UnicodeRuns runs[UNICODE_LISTED];
    const CharRange *ranges;
    const UnicodeFolding *foldings;
    size_t folding_count;
} UnicodeData;

extern const UnicodeData unicode_data;

#endif
