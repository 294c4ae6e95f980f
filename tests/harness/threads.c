// Parsers of two grammars in one program, and in several threads at once.
#include <pthread.h>

#include "expect.h"
#include "json.h"
#include "xml.h"

enum {
    THREAD_COUNT = 4,
    ROUNDS = 50
};

static const char json_text[] =
    "{\"a\": [1, 2 3, {\"b\" null}], \"c\": \"some more text\", \"d\": []}";
static const char xml_text[] = "<a x=\"1\" <b/>some text, and some more text<c y=></c></a>";

// The two parsers take turns. Returns a hash of what they give.
static uint64_t parse_both(void) {
    json_Parser *json = json_parser_new_document_from_string(json_text, sizeof json_text - 1);
    xml_Parser *xml = xml_parser_new_document_from_string(xml_text, sizeof xml_text - 1);
    json_Event json_event = {0};
    xml_Event xml_event = {0};
    uint64_t hash = 0;
    while (json_next(json, &json_event) + xml_next(xml, &xml_event) > 0) {
        hash = hash * 31 + json_event.tag + json_event.pos.offset * 8;
        hash = hash * 31 + xml_event.tag + xml_event.pos.offset * 8;
    }
    EXPECT(json_event.pos.offset == sizeof json_text - 1);
    EXPECT(xml_event.pos.offset == sizeof xml_text - 1);
    json_parser_free(json);
    xml_parser_free(xml);
    return hash;
}

static void *parse_often(void *result) {
    uint64_t *hash = result;
    *hash = parse_both();
    for (int round = 0; round < ROUNDS; round++) {
        EXPECT(parse_both() == *hash);
    }
    return NULL;
}

// The threads come first, so that anything that is set up on first use is raced for.
int main(void) {
    pthread_t threads[THREAD_COUNT];
    uint64_t hashes[THREAD_COUNT];
    for (int i = 0; i < THREAD_COUNT; i++) {
        EXPECT(pthread_create(&threads[i], NULL, parse_often, &hashes[i]) == 0);
    }
    for (int i = 0; i < THREAD_COUNT; i++) {
        EXPECT(pthread_join(threads[i], NULL) == 0 && hashes[i] == parse_both());
    }
    return 0;
}
