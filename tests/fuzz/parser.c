// Fuzzes a generated parser. An input is a byte each for the rule, the options and a seed, and then
// the text. If the grammar is a bundle, rule `gN_...` starts in the mode `gN_default`.
#include "tests/fuzz/target.h"
#include "tests/harness/harness.h"

enum {
    HEADER_SIZE = 3,
    LARGEST_FOR_FAULTS = 200
};

static int start_mode_of(const char *rule) {
    size_t prefix = strcspn(rule, "_") + 1;
    for (int mode = 0; psn_mode_name(mode)[0] != '?'; mode++) {
        const char *name = psn_mode_name(mode);
        if (strncmp(name, rule, prefix) == 0 && strcmp(name + prefix, "default") == 0) {
            return mode;
        }
    }
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size < HEADER_SIZE) {
        return 0;
    }
    Case subject = {.input = (const char *)data + HEADER_SIZE,
                    .length = size - HEADER_SIZE,
                    .rule = data[0] % rule_count(),
                    .seed = data[2]};
    subject.options.start_mode = start_mode_of(psn_rule_kind_name((int)subject.rule));
    choose_options(&subject.options, data[1]);
    examine_ways(&subject);
    if (subject.seed >= 0xF0 && subject.length <= LARGEST_FOR_FAULTS) {
        examine_faults(&subject);
    }
    return 0;
}
