// A generated parser, skips kept, whose consumer looks at the kind, line and column of every event.
#include "contestant.h"
#include "subject.h"

bool contestant_parse(char *text, size_t length) {
    subject_Parser *parser = FROM_STRING(text, length);
    subject_Event event;
    size_t sum = 0;
    bool is_valid = true;
    while (is_valid && subject_next(parser, &event)) {
        if (event.tag == SUBJECT_EV_TOKEN) {
            sum += event.token.kind + event.token.span.start.line + event.token.span.start.column;
        } else if (event.tag == SUBJECT_EV_ENTER || event.tag == SUBJECT_EV_EXIT) {
            sum += (size_t)event.rule + event.pos.line + event.pos.column;
        } else {
            is_valid = false;
        }
    }
    subject_parser_free(parser);
    contestant_checksum += sum;
    return is_valid;
}
