// Pulls every event of a file, valid or not, which a reader hands over 1 kB at a time.
#include <stdio.h>

#include "subject.h"

enum {
    PIECE_SIZE = 1000
};

static int read_piece(void *file, char *out, int max) {
    return (int)fread(out, 1, max < PIECE_SIZE ? (size_t)max : PIECE_SIZE, file);
}

int main(int argc, char **argv) {
    FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
    subject_Parser *parser = file ? FROM_READ_FN(read_piece, file) : NULL;
    if (!parser) {
        return 2;
    }
    const subject_CompactEvent *events = NULL;
    while (subject_next_batch(parser, &events) > 0) {
    }
    int is_whole = subject_parser_status(parser) == SUBJECT_STATUS_OK;
    subject_parser_free(parser);
    fclose(file);
    return is_whole ? 0 : 1;
}
