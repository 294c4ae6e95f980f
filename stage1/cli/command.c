#include "cli/command.h"

#include <string.h>

const Option global_options[] = {
    {"name", 0, "NAME", "the grammar's name (default: the file's stem)"},
    {"warnings", 0, "warn|error", "whether a warning counts as a fault"},
    {"diagnostics", 0, "text|json", "the form of what goes to standard error"},
    {"color", 0, "auto|always|never", "when to use colour"},
    {"help", 'h', NULL, "show this help and exit"},
    {"version", 'V', NULL, "show the version and exit"},
    {0},
};

const Option *option_find(const Option *options, const char *name) {
    for (const Option *option = options; option && option->name; option++) {
        if (strcmp(option->name, name) == 0) {
            return option;
        }
    }
    return NULL;
}
