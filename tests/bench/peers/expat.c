// expat, with handlers that do nothing. It keeps its memory between texts.
#include <expat.h>

#include "contestant.h"

static void on_start(void *context, const XML_Char *name, const XML_Char **attributes) {
    (void)context, (void)name, (void)attributes;
}

static void on_end(void *context, const XML_Char *name) {
    (void)context, (void)name;
}

static void on_text(void *context, const XML_Char *text, int length) {
    (void)context, (void)text, (void)length;
}

bool contestant_parse(char *text, size_t length) {
    static XML_Parser parser;
    if (!parser) {
        parser = XML_ParserCreate(NULL);
    }
    XML_ParserReset(parser, NULL);
    XML_SetElementHandler(parser, on_start, on_end);
    XML_SetCharacterDataHandler(parser, on_text);
    return XML_Parse(parser, text, (int)length, XML_TRUE) == XML_STATUS_OK;
}
