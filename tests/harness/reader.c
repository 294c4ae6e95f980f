#include "harness.h"

uint32_t random_below(uint32_t *seed, uint32_t limit) {
    *seed = *seed * 1664525U + 1013904223U;
    return (*seed >> 8) % limit;
}

Reader reader_new(const Case *subject, size_t largest_piece) {
    return (Reader){.subject = subject,
                    .largest_piece = largest_piece,
                    .failure = SIZE_MAX,
                    .seed = subject->seed};
}

static size_t least(size_t one, size_t other) {
    return one < other ? one : other;
}

// All that is final is handed out before a read, so how much that is depends only on the offset.
static void check_progress(Reader *reader) {
    size_t *known = &reader->progress[reader->offset];
    EXPECT(*known == 0 || *known == reader->recording->count + 1);
    *known = reader->recording->count + 1;
}

int reader_read(void *context, char *out, int max) {
    Reader *reader = context;
    EXPECT(max > 0 && !reader->has_ended);
    if (reader->progress) {
        check_progress(reader);
    }
    size_t left = least(reader->subject->length, reader->failure) - reader->offset;
    size_t piece = 1 + random_below(&reader->seed, (uint32_t)reader->largest_piece);
    size_t count = least(least(piece, (size_t)max), left);
    reader->has_ended = count == 0;
    if (reader->offset == reader->failure) {
        return -1;
    }
    memcpy(out, reader->subject->input + reader->offset, count);
    reader->offset += count;
    return (int)count;
}
