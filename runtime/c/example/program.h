// The events program: reads files as streams, and prints each event as soon as it is final.
#ifndef PSN_PROGRAM_H_INCLUDED
#define PSN_PROGRAM_H_INCLUDED

#include <errno.h>
#include <signal.h>

#if defined(__unix__) || defined(__APPLE__)
#include <unistd.h>
#endif

#include "arguments.h"

enum {
    RESULT_FINE,
    RESULT_FAULTS,
    RESULT_FAILURE
};

typedef struct {
    const char *name;
    FILE *file;
    int read_error; // An errno.
    Printer printer;
} Stream;

// fread would wait for a full buffer, so where there is `read`, that is used.
static inline int read_stream(void *context, char *out, int max) {
    Stream *stream = (Stream *)context;
    print_flush(&stream->printer);
#if defined(__unix__) || defined(__APPLE__)
    int count = (int)read(fileno(stream->file), out, (size_t)max);
#else
    int count = (int)fread(out, 1, (size_t)max, stream->file);
    count = ferror(stream->file) ? -1 : count;
#endif
    stream->read_error = count < 0 ? errno : 0;
    return ferror(stdout) ? -1 : count;
}

static inline int fail(const char *subject, int error) {
    if (error != EPIPE) {
        fprintf(stderr, "events: %s: %s\n", subject, strerror(error));
    }
    return RESULT_FAILURE;
}

static inline int print_all(psn_Parser *parser, Printer *printer, const EventNames *names) {
    int result = RESULT_FINE;
    psn_Event event;
    memset(&event, 0, sizeof event);
    while (psn_next(parser, &event)) {
        print_event(printer, names, &event);
        result = event.tag == PSN_EV_ERROR ? (int)RESULT_FAULTS : result;
    }
    print_flush(printer);
    return ferror(stdout) ? fail("standard output", errno) : result;
}

static inline int parse_stream(const Language *language, const Request *request, Stream *stream) {
    psn_Parser *parser =
        language->entry_points[request->rule](read_stream, stream, request->options);
    int result = parser ? print_all(parser, &stream->printer, &language->names) : 0;
    if (!parser || psn_parser_status(parser) == PSN_STATUS_NO_MEMORY) {
        result = fail(stream->name, ENOMEM);
    } else if (stream->read_error) {
        result = fail(stream->name, stream->read_error);
    }
    psn_parser_free(parser);
    return result;
}

static inline int parse_file(const Language *language, const Request *request, const char *path) {
    bool is_standard = strcmp(path, "-") == 0;
    Stream stream;
    memset(&stream, 0, sizeof stream);
    stream.name = is_standard ? "standard input" : path;
    stream.file = is_standard ? stdin : fopen(path, "rb");
    if (!stream.file) {
        return fail(path, errno);
    }
    int result = parse_stream(language, request, &stream);
    if (!is_standard) {
        fclose(stream.file);
    }
    return result;
}

// The worst result stands.
static inline int parse_files(const Language *language, const Request *request) {
    int worst = request->path_count == 0 ? parse_file(language, request, "-") : (int)RESULT_FINE;
    for (size_t i = 0; i < request->path_count && !ferror(stdout); i++) {
        int result = parse_file(language, request, request->paths[i]);
        worst = result > worst ? result : worst;
    }
    return worst;
}

static inline int run_program(const Language *language, char **arguments) {
    static const char usage[] =
        "usage: events [--rule R] [--mode M] [--drop-skips] [--drop-unlabeled-tokens]\n"
        "              [--interactive] [--max-depth N] [--max-buffer-bytes N]\n"
        "              [--max-backtrack-tokens N] [FILE]...\n";
    Request request;
    const char *wrong = read_arguments(language, arguments, &request);
    if (wrong) {
        fprintf(stderr, "events: wrong argument `%s`\n%s", wrong, usage);
        return RESULT_FAILURE;
    }
#ifdef SIGPIPE
    signal(SIGPIPE, SIG_IGN);
#endif
    return parse_files(language, &request);
}

#endif
