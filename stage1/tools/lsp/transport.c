#include "tools/lsp/transport.h"

#include <string.h>

#include "base/ascii.h"
#include "base/json.h"

enum {
    MAX_CONTENT_LENGTH = 64 << 20,
    PIECE_SIZE = 16 * 1024,
};

typedef struct Header {
    bool has_text;
    bool has_length;
    size_t length; // Stops growing once it is past the limit.
} Header;

// Reads the value of the length field, and returns the byte after it.
static int read_length(FILE *input, Header *header) {
    int byte = getc(input);
    while (byte == ' ' || byte == '\t') {
        byte = getc(input);
    }
    header->has_length = ascii_is_digit(byte);
    for (header->length = 0; ascii_is_digit(byte); byte = getc(input)) {
        if (header->length <= MAX_CONTENT_LENGTH) {
            header->length = header->length * 10 + (size_t)(byte - '0');
        }
    }
    return byte;
}

// Returns whether the line held anything. The field is found anywhere in it, since what is left of
// a faulty message comes before the next header with no line end between them.
static bool read_header_line(FILE *input, Header *header) {
    static const char field[] = "content-length:";
    bool has_text = false;
    size_t matched = 0;
    for (int byte = getc(input); byte != '\n' && byte != EOF;) {
        has_text |= byte != '\r';
        int letter = (int)ascii_to_lower(byte);
        matched = letter == field[matched] ? matched + 1 : letter == field[0];
        bool is_found = matched == strlen(field);
        byte = is_found ? read_length(input, header) : getc(input);
        matched = is_found ? 0 : matched;
    }
    header->has_text |= has_text;
    return has_text;
}

static bool read_content(FILE *input, Text *content, size_t length) {
    char piece[PIECE_SIZE];
    while (length > 0) {
        size_t size = fread(piece, 1, length < sizeof piece ? length : sizeof piece, input);
        if (size == 0) {
            return false;
        }
        text_add_bytes(content, piece, size);
        length -= size;
    }
    return true;
}

bool transport_receive(FILE *input, Text *content, const char **fault) {
    Header header = {0};
    while (read_header_line(input, &header) || !header.has_text) {
        if (feof(input) || ferror(input)) {
            return false;
        }
    }
    if (!header.has_length) {
        *fault = "the header has no Content-Length";
    } else if (header.length > MAX_CONTENT_LENGTH) {
        *fault = string_format(content->arena, "a message can have at most %d bytes",
                               MAX_CONTENT_LENGTH);
    } else {
        return read_content(input, content, header.length);
    }
    return true;
}

void transport_send(FILE *output, const Value *message) {
    Text content = {.arena = message->arena};
    json_write(&content, message);
    fprintf(output, "Content-Length: %zu\r\n\r\n", content.length);
    text_write(&content, output);
    fflush(output);
}
