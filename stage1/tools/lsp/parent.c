#include "tools/lsp/parent.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>

enum {
    MILLISECONDS_BETWEEN_CHECKS = 1000
};

// Signal 0 sends nothing.
static bool is_alive(pid_t id) {
    return kill(id, 0) == 0 || errno == EPERM;
}

void parent_follow(Parent *parent, int64_t id) {
    if (id > 0 && id == (pid_t)id && is_alive((pid_t)id)) {
        parent->id = (pid_t)id;
    }
}

bool parent_await_input(Parent parent, FILE *input) {
    struct pollfd wanted = {.fd = fileno(input), .events = POLLIN};
    while (parent.id != 0 && poll(&wanted, 1, MILLISECONDS_BETWEEN_CHECKS) == 0) {
        if (!is_alive(parent.id)) {
            return false;
        }
    }
    return true;
}
