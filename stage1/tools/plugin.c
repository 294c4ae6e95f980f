#include "tools/plugin.h"

#include <errno.h>
#include <string.h>

#include "base/path.h"
#include "base/system/system.h"

const char *plugin_find(Arena *arena, const char *target) {
    bool is_windows = system_has_windows_paths();
    const char *name = string_format(arena, PLUGIN_PREFIX "%s%s", target, is_windows ? ".exe" : "");
    const char *folders = path_name(name) == name ? system_variable(arena, "PATH") : NULL;
    while (folders) {
        size_t length = strcspn(folders, is_windows ? ";" : ":");
        const char *folder = length > 0 ? string_copy(arena, folders, length) : ".";
        const char *path = path_join(arena, folder, name);
        // Only on POSIX does an empty entry mean the current folder.
        if ((length > 0 || !is_windows) && system_is_program(path)) {
            return path;
        }
        folders = folders[length] ? folders + length + 1 : NULL;
    }
    return NULL;
}

static Status judge_ending(const char *program, Ending ending, Diagnostics *diagnostics) {
    if (ending.signal != 0) {
        diagnostics_error(diagnostics, (Span){0}, "`%s` was ended by signal %d", program,
                          ending.signal);
        return STATUS_FAILURE;
    }
    if (ending.status == 0) {
        return STATUS_OK;
    }
    diagnostics_error(diagnostics, (Span){0}, "`%s` failed with status %d", program, ending.status);
    return ending.status == STATUS_FAULTS ? STATUS_FAULTS : STATUS_FAILURE;
}

Status plugin_run(const char *program, Strings arguments, const Text *input,
                  Diagnostics *diagnostics) {
    const char **words = ARENA_ARRAY(diagnostics->arena, const char *, arguments.count + 2);
    words[0] = program;
    for (size_t i = 0; i < arguments.count; i++) {
        words[i + 1] = arguments.items[i];
    }
    Ending ending = {0};
    if (!system_run_program(words, input, &ending)) {
        diagnostics_error(diagnostics, (Span){0}, "cannot run `%s`: %s", program, strerror(errno));
        return STATUS_FAILURE;
    }
    return judge_ending(program, ending, diagnostics);
}
