#include "tools/lsp/parent.h"

#include "base/system/system.h"

enum {
    MILLISECONDS_BETWEEN_CHECKS = 1000
};

void parent_follow(Parent *parent, int64_t id) {
    if (id > 0 && system_process_is_alive(id)) {
        parent->id = id;
    }
}

bool parent_await_input(Parent parent, FILE *input) {
    while (parent.id != 0 && !system_await_input(input, MILLISECONDS_BETWEEN_CHECKS)) {
        if (!system_process_is_alive(parent.id)) {
            return false;
        }
    }
    return true;
}
