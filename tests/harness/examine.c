// What must hold between the recordings of one case.
#include "harness.h"

void choose_options(psn_Options *options, uint32_t number) {
    static const size_t depths[] = {0, 0, 0, 1, 2, 3, 5, 9};
    static const size_t buffers[] = {0, 0, 0, 1, 4, 20, 70, 200};
    options->drop_skips = number % 4 == 1;
    options->drop_unlabeled_tokens = number % 4 == 2;
    options->max_depth = depths[number / 4 % 8];
    options->max_buffer_bytes = buffers[number / 32 % 8];
    options->max_backtrack_tokens = number % 5;
}

static void check_contract(const Case *subject, const Recording *recording) {
    if (subject->options.drop_skips || subject->options.drop_unlabeled_tokens) {
        return;
    }
    Contract contract = contract_begin(subject->input, subject->length);
    for (size_t i = 0; i < recording->count; i++) {
        contract_follow(&contract, &recording->events[i]);
    }
    contract_end(&contract, recording->status);
}

static size_t count_same_events(const Recording *one, const Recording *other) {
    size_t count = 0;
    while (count < one->count && count < other->count &&
           is_same_event(&one->events[count], &other->events[count])) {
        count++;
    }
    return count;
}

// Frees `got`.
static void expect_same(const Recording *wanted, Recording got) {
    size_t same = count_same_events(wanted, &got);
    if (same != wanted->count || same != got.count) {
        fprintf(stderr, "event %zu differs, of %zu and %zu\n", same, wanted->count, got.count);
    }
    EXPECT(same == wanted->count && same == got.count && wanted->status == got.status);
    recording_free(&got);
}

static void examine_readers(const Case *subject, const Recording *wanted) {
    static const size_t largest_pieces[PULL_COUNT] = {7, 300, 1 << 20};
    size_t *progress = calloc(subject->length + 1, sizeof *progress);
    Reader reader = reader_new(subject, 1);
    reader.progress = progress;
    expect_same(wanted, record_reference(subject, &reader));
    for (Pull pull = 0; pull < PULL_COUNT; pull++) {
        reader = reader_new(subject, largest_pieces[(pull + subject->seed) % PULL_COUNT]);
        reader.progress = progress;
        expect_same(wanted, record(subject, &reader, pull));
    }
    free(progress);
}

void examine_ways(const Case *subject) {
    Recording wanted = record_reference(subject, NULL);
    check_contract(subject, &wanted);
    for (Pull pull = 0; pull < PULL_COUNT; pull++) {
        expect_same(&wanted, record(subject, NULL, pull));
    }
    examine_readers(subject, &wanted);
    recording_free(&wanted);
}

// A stop keeps the events so far, and adds one Error and the Exits that are owed. Frees `got`.
static void expect_stop(const Case *subject, const Recording *wanted, Recording got,
                        psn_Status cause) {
    size_t same = count_same_events(wanted, &got);
    if (got.status != cause || got.count == 0) {
        EXPECT(same == got.count && (got.status == cause || same == wanted->count));
    } else {
        EXPECT(same < got.count && got.events[same].tag == PSN_EV_ERROR);
        for (size_t i = same + 1; i < got.count; i++) {
            EXPECT(got.events[i].tag == PSN_EV_EXIT);
        }
        check_contract(subject, &got);
    }
    recording_free(&got);
}

typedef struct {
    size_t calls_left; // The call that finds this at 0 fails.
    bool has_failed, stays_failed;
    size_t live_bytes;
} Heap;

static void *allocate(void *context, void *memory, size_t old_size, size_t new_size) {
    Heap *heap = context;
    if (new_size > 0 && (heap->calls_left-- == 0 || (heap->has_failed && heap->stays_failed))) {
        heap->has_failed = true;
        return NULL;
    }
    heap->live_bytes += new_size - old_size;
    if (new_size == 0) {
        free(memory);
        return NULL;
    }
    return realloc(memory, new_size);
}

// Returns whether there were that many allocations.
static bool fail_allocation(Case subject, const Recording *wanted, size_t number) {
    Heap heap = {.calls_left = number, .stays_failed = subject.seed & 1};
    subject.options.allocate = allocate;
    subject.options.allocate_context = &heap;
    Reader reader = reader_new(&subject, 300);
    Recording got = record(&subject, subject.seed & 2 ? &reader : NULL, subject.seed % PULL_COUNT);
    EXPECT(heap.live_bytes == 0);
    expect_stop(&subject, wanted, got, PSN_STATUS_NO_MEMORY);
    return heap.has_failed;
}

static void fail_read(const Case *subject, const Recording *wanted, size_t offset) {
    Reader reader = reader_new(subject, 300);
    reader.failure = offset;
    Recording got = record(subject, &reader, subject->seed % PULL_COUNT);
    EXPECT(got.status == PSN_STATUS_READ_ERROR || wanted->status != PSN_STATUS_OK);
    expect_stop(subject, wanted, got, PSN_STATUS_READ_ERROR);
}

void examine_faults(const Case *subject) {
    Recording wanted = record_reference(subject, NULL);
    for (size_t number = 0; fail_allocation(*subject, &wanted, number);) {
        number++;
    }
    uint32_t seed = subject->seed;
    fail_read(subject, &wanted, random_below(&seed, (uint32_t)subject->length + 1));
    fail_read(subject, &wanted, subject->length);
    recording_free(&wanted);
}
