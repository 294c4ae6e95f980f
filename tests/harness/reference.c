// The engine alone. The types of the two parsers differ only in name.
#include "harness.h"
#include "ref.h"

static const struct {
    ref_Parser *(*from_string)(const char *, size_t, ref_Options);
    ref_Parser *(*from_reader)(ref_ReadFn, void *, ref_Options);
} entries[] = {
#define RULE(name)                                                                                 \
    {ref_parser_new_##name##_from_string_with_options,                                             \
     ref_parser_new_##name##_from_read_fn_with_options},
#include "rules.h"
};

static ref_Parser *open_parser(const Case *subject, Reader *reader) {
    ref_Options options;
    memcpy(&options, &subject->options, sizeof options);
    if (reader) {
        return entries[subject->rule].from_reader(reader_read, reader, options);
    }
    return entries[subject->rule].from_string(subject->input, subject->length, options);
}

Recording record_reference(const Case *subject, Reader *reader) {
    Recording recording = {0};
    if (reader) {
        reader->recording = &recording;
    }
    ref_Parser *parser = open_parser(subject, reader);
    for (ref_Event event = {0}; ref_next(parser, &event);) {
        psn_Event copy;
        memcpy(&copy, &event, sizeof copy);
        recording_add(&recording, subject, copy);
    }
    recording.status = (psn_Status)ref_parser_status(parser);
    ref_parser_free(parser);
    return recording;
}
