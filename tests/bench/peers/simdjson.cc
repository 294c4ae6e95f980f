// simdjson's DOM parser. It keeps its memory between texts, and uses their padding.
#include <simdjson.h>

#include "contestant.h"

static_assert(CONTESTANT_PADDING >= simdjson::SIMDJSON_PADDING, "simdjson reads past the text");

bool contestant_parse(char *text, size_t length) {
    static simdjson::dom::parser parser;
    return parser.parse(text, length, false).error() == simdjson::SUCCESS;
}
