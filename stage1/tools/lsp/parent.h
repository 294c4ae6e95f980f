// The editor's process, with which the server ends even if another process keeps its input open.
#ifndef PARSUNA_TOOLS_LSP_PARENT_H
#define PARSUNA_TOOLS_LSP_PARENT_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

// A zeroed Parent follows no process.
typedef struct Parent {
    int64_t id;
} Parent;

// Ignores a process that cannot be seen from here, as that of an editor outside a container.
void parent_follow(Parent *parent, int64_t id);

// Waits until the input, which must have no buffer, can be read. False if the parent ends first.
bool parent_await_input(Parent parent, FILE *input);

#endif
