#include "emit/translate/stretch.h"

#include <string.h>

#include "base/text.h"

size_t stretch_length(Stretch stretch) {
    return (size_t)(stretch.end - stretch.start);
}

const char *stretch_skip(const char *at, const char *end) {
    if (*at == '"') {
        const char *closer = memchr(at + 1, '"', (size_t)(end - at - 1));
        return closer ? closer + 1 : at + 1;
    }
    if (!strchr("([{", *at)) {
        return at + 1;
    }
    const char *inner = at + 1;
    while (inner < end && !strchr(")]}", *inner)) {
        inner = stretch_skip(inner, end);
    }
    return inner < end ? inner + 1 : at + 1;
}

const char *stretch_find(Stretch stretch, const char *wanted) {
    for (const char *at = stretch.start; at < stretch.end; at = stretch_skip(at, stretch.end)) {
        if (string_starts_with(at, wanted) && at + strlen(wanted) <= stretch.end) {
            return at;
        }
    }
    return NULL;
}
