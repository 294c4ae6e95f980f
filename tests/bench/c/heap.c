// Streams so many bytes of JSON through a generated parser, and prints the most heap that it held.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "subject.h"

static const char item[] = "{\"id\": 12345, \"name\": \"Z\xC3\xBCrich\", \"at\": [8.54, 47.37]},\n";

// An array of that item, over and over, and then a 0.
typedef struct Stream {
    const char *pending;
    unsigned long long items_left;
    int is_closed;
} Stream;

typedef struct Heap {
    size_t size, peak;
} Heap;

static const char *next_piece(Stream *stream) {
    if (stream->items_left > 0) {
        stream->items_left--;
        return item;
    }
    return stream->is_closed++ ? "" : "0]";
}

static int read_stream(void *context, char *out, int max) {
    Stream *stream = context;
    size_t count = 0;
    while (count < (size_t)max && (*stream->pending || *(stream->pending = next_piece(stream)))) {
        size_t length = strlen(stream->pending);
        length = length < (size_t)max - count ? length : (size_t)max - count;
        memcpy(out + count, stream->pending, length);
        stream->pending += length;
        count += length;
    }
    return (int)count;
}

static void *allocate(void *context, void *memory, size_t old_size, size_t new_size) {
    Heap *heap = context;
    heap->size += new_size - old_size;
    heap->peak = heap->size > heap->peak ? heap->size : heap->peak;
    if (new_size == 0) {
        free(memory);
        return NULL;
    }
    return realloc(memory, new_size);
}

static size_t count_errors(subject_Parser *parser) {
    const subject_CompactEvent *events = NULL;
    size_t errors = 0;
    for (size_t count = 0; (count = subject_next_batch(parser, &events)) > 0;) {
        for (size_t i = 0; i < count; i++) {
            errors += events[i].tag == SUBJECT_EV_ERROR;
        }
    }
    return errors;
}

int main(int argc, char **argv) {
    if (argc != 2) {
        fprintf(stderr, "usage: %s BYTES\n", argv[0]);
        return 2;
    }
    Stream stream = {"[", strtoull(argv[1], NULL, 10) / strlen(item), 0};
    Heap heap = {0, 0};
    subject_Options options = {.allocate = allocate, .allocate_context = &heap};
    subject_Parser *parser =
        subject_parser_new_document_from_read_fn_with_options(read_stream, &stream, options);
    size_t errors = count_errors(parser);
    subject_parser_free(parser);
    printf("%zu\n", heap.peak);
    return errors > 0;
}
