// Positions past 4 GiB, from a string and from a reader. The parser is `lines`: lines.parsuna.
#include <string.h>
#include <sys/mman.h>

#include "expect.h"
#include "lines.h"

enum {
    LINE_SIZE = 1 << 20,
    LINE_COUNT = 4100
};

// The last line has no line break.
static const uint64_t input_size = (uint64_t)LINE_SIZE * LINE_COUNT - 1;
static char line[LINE_SIZE];

// One line is mapped again and again, so the input takes no memory.
static const char *map_lines(void) {
    FILE *file = tmpfile();
    EXPECT(file && fwrite(line, 1, LINE_SIZE, file) == LINE_SIZE && fflush(file) == 0);
    char *text = mmap(NULL, (size_t)input_size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    EXPECT(text != MAP_FAILED);
    for (char *at = text; at < text + input_size; at += LINE_SIZE) {
        EXPECT(mmap(at, LINE_SIZE, PROT_READ, MAP_SHARED | MAP_FIXED, fileno(file), 0) == at);
    }
    return text;
}

static int read_lines(void *context, char *out, int max) {
    uint64_t *offset = context;
    size_t column = (size_t)(*offset % LINE_SIZE);
    uint64_t count = LINE_SIZE - column < (size_t)max ? LINE_SIZE - column : (size_t)max;
    count = count < input_size - *offset ? count : input_size - *offset;
    memcpy(out, line + column, (size_t)count);
    *offset += count;
    return (int)count;
}

static void expect_position(lines_Pos pos, uint64_t offset) {
    EXPECT(pos.offset == offset && pos.line == offset / LINE_SIZE + 1);
    EXPECT(pos.column == offset % LINE_SIZE + 1);
}

static void check_events(lines_Parser *parser) {
    uint64_t offset = 0;
    size_t errors = 0;
    for (lines_Event event = {0}; lines_next(parser, &event);) {
        expect_position(event.pos, offset);
        offset += event.tag == LINES_EV_TOKEN ? event.token.text_len : 0;
        errors += event.tag == LINES_EV_ERROR;
    }
    EXPECT(offset == input_size && errors == 1);
    lines_parser_free(parser);
}

static void check_batches(lines_Parser *parser, const char *text) {
    uint64_t offset = 0;
    const lines_CompactEvent *event = NULL;
    for (size_t count; (count = lines_next_batch(parser, &event)) > 0;) {
        for (; count > 0; count--, event++) {
            size_t length = 0;
            EXPECT(lines_compact_start(parser, event) == offset);
            EXPECT(event->tag != LINES_EV_TOKEN ||
                   lines_compact_text(parser, event, &length) == text + offset);
            offset += length;
            EXPECT(lines_compact_end(parser, event) == offset);
        }
    }
    EXPECT(offset == input_size);
    lines_parser_free(parser);
}

int main(void) {
    memset(line, 'x', LINE_SIZE - 1);
    line[LINE_SIZE - 1] = '\n';
    uint64_t offset = 0;
    check_events(lines_parser_new_lines_from_read_fn(read_lines, &offset));
    if (input_size <= SIZE_MAX) {
        const char *text = map_lines();
        check_batches(lines_parser_new_lines_from_string(text, (size_t)input_size), text);
    }
    return 0;
}
