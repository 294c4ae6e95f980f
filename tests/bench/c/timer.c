// The main program of a contestant. race.py tells how it is called.
#define _POSIX_C_SOURCE 200809L

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "contestant.h"

// A pass over less than this is repeated, since reading the clock takes time too.
enum {
    LEAST_BYTES_TIMED = 200000
};

typedef struct Input {
    char *text;
    size_t length;
} Input;

size_t contestant_checksum;

static void *checked(void *result, const char *subject) {
    if (!result) {
        perror(subject);
        exit(2);
    }
    return result;
}

static Input load(const char *path) {
    FILE *file = checked(fopen(path, "rb"), path);
    fseek(file, 0, SEEK_END);
    size_t size = (size_t)ftell(file);
    fseek(file, 0, SEEK_SET);
    Input input = {checked(calloc(size + CONTESTANT_PADDING, 1), path), 0};
    input.length = fread(input.text, 1, size, file);
    fclose(file);
    return input;
}

static double cpu_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static double time_pass(const Input *inputs, size_t count, size_t repeats) {
    double start = cpu_seconds();
    for (size_t repeat = 0; repeat < repeats; repeat++) {
        for (size_t i = 0; i < count; i++) {
            contestant_parse(inputs[i].text, inputs[i].length);
        }
    }
    return (cpu_seconds() - start) / (double)repeats;
}

static double best_pass(const Input *inputs, size_t count, size_t repeats, double seconds) {
    double deadline = cpu_seconds() + seconds;
    double best = time_pass(inputs, count, repeats);
    while (cpu_seconds() < deadline) {
        double pass = time_pass(inputs, count, repeats);
        best = pass < best ? pass : best;
    }
    return best;
}

int main(int argc, char **argv) {
    if (argc < 3) {
        fprintf(stderr, "usage: %s SECONDS FILE...\n", argv[0]);
        return 2;
    }
    size_t count = (size_t)argc - 2;
    size_t bytes = 1;
    Input *inputs = checked(calloc(count, sizeof *inputs), argv[0]);
    for (size_t i = 0; i < count; i++) {
        inputs[i] = load(argv[i + 2]);
        bytes += inputs[i].length;
        double start = cpu_seconds();
        if (!contestant_parse(inputs[i].text, inputs[i].length)) {
            printf("rejected %s\n", argv[i + 2]);
        }
        if (i == 0) {
            printf("first %.9f\n", cpu_seconds() - start);
        }
    }
    size_t repeats = 1 + LEAST_BYTES_TIMED / bytes;
    printf("%.12f\n", best_pass(inputs, count, repeats, strtod(argv[1], NULL)));
    for (size_t i = 0; i < count; i++) {
        free(inputs[i].text);
    }
    free(inputs);
    return 0;
}
