// driver RULE MODE FILE...: examines each file, and prints its events as `parse --events` does.
#include <sys/mman.h>
#include <unistd.h>

#include "harness.h"
#include "runtime/c/example/print.h"

enum {
    MAX_NAMES = 4096,
    OPTION_SETS = 3,
    LARGEST_FOR_FAULTS = 400, // Bytes. The work is quadratic.
};

// A file's bytes, which end where a page that cannot be read begins.
typedef struct {
    char *pages, *bytes;
    size_t mapped, length;
} Guarded;

static Guarded read_guarded(const char *path) {
    size_t page = (size_t)sysconf(_SC_PAGESIZE);
    FILE *file = fopen(path, "rb");
    EXPECT(file && fseek(file, 0, SEEK_END) == 0);
    size_t length = (size_t)ftell(file);
    size_t room = (length / page + 1) * page;
    int protection = PROT_READ | PROT_WRITE;
    char *pages = mmap(NULL, room + page, protection, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    EXPECT(pages != MAP_FAILED && mprotect(pages + room, page, PROT_NONE) == 0);
    rewind(file);
    EXPECT(fread(pages + room - length, 1, length, file) == length && fclose(file) == 0);
    EXPECT(mprotect(pages, room, PROT_READ) == 0);
    return (Guarded){pages, pages + room - length, room + page, length};
}

static int number_of(const char *(*name_of)(int), const char *name) {
    int number = 0;
    while (strcmp(name_of(number), name) != 0) {
        EXPECT(++number < MAX_NAMES);
    }
    return number;
}

static void print_events(const Case *subject) {
    static const char *tokens[MAX_NAMES], *rules[MAX_NAMES], *labels[MAX_NAMES];
    static Printer printer;
    for (int i = 0; i < MAX_NAMES && !labels[i]; i++) {
        tokens[i] = psn_token_kind_name(i);
        rules[i] = psn_rule_kind_name(i);
        labels[i] = psn_label_kind_name(i);
    }
    Recording recording = record(subject, NULL, PULL_BATCH);
    for (size_t i = 0; i < recording.count; i++) {
        print_event(&printer, &(EventNames){tokens, rules, labels}, &recording.events[i]);
    }
    print_flush(&printer);
    recording_free(&recording);
}

// The seed comes from the bytes, so that a file fails in the same way when it is run alone.
static void examine(Case subject) {
    for (size_t i = 0; i < subject.length; i++) {
        subject.seed = subject.seed * 31 + (unsigned char)subject.input[i];
    }
    for (int i = 0; i < OPTION_SETS; i++) {
        examine_ways(&subject);
        if (subject.length <= LARGEST_FOR_FAULTS && random_below(&subject.seed, 3) == 0) {
            examine_faults(&subject);
        }
        choose_options(&subject.options, random_below(&subject.seed, 256));
    }
}

int main(int count, char **arguments) {
    EXPECT(count > 3);
    Case subject = {.rule = (size_t)number_of(psn_rule_kind_name, arguments[1]),
                    .options.start_mode = number_of(psn_mode_name, arguments[2])};
    for (int i = 3; i < count; i++) {
        Guarded file = read_guarded(arguments[i]);
        fprintf(stderr, "examining %s\n", arguments[i]);
        subject.input = file.bytes;
        subject.length = file.length;
        examine(subject);
        print_events(&subject);
        munmap(file.pages, file.mapped);
    }
    return 0;
}
