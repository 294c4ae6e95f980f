// RapidJSON's SAX reader, with a handler that does nothing.
#include <rapidjson/reader.h>

#include "contestant.h"

bool contestant_parse(char *text, size_t) {
    rapidjson::BaseReaderHandler<> handler;
    rapidjson::StringStream stream(text);
    rapidjson::Reader reader;
    return !reader.Parse(stream, handler).IsError();
}
