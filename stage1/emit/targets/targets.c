#include "emit/targets/targets.h"

#include <string.h>

#define TARGET_ADDRESS(name) &target_##name,
const Target *const targets[] = {TARGETS(TARGET_ADDRESS) NULL};

const Target *target_find(const char *name) {
    for (const Target *const *target = targets; *target; target++) {
        if (strcmp((*target)->name, name) == 0) {
            return *target;
        }
    }
    return NULL;
}
