// A generated parser, skips kept, whose consumer looks at the tag and kind of every event.
#include "contestant.h"
#include "subject.h"

bool contestant_parse(char *text, size_t length) {
    subject_Parser *parser = FROM_STRING(text, length);
    const subject_CompactEvent *events = NULL;
    size_t sum = 0;
    for (size_t count = 0; (count = subject_next_batch(parser, &events)) > 0;) {
        for (size_t i = 0; i < count; i++) {
            if (events[i].tag == SUBJECT_EV_ERROR) {
                subject_parser_free(parser);
                return false;
            }
            sum += events[i].kind;
        }
    }
    subject_parser_free(parser);
    contestant_checksum += sum;
    return true;
}
