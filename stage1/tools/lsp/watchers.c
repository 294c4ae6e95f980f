#include "tools/lsp/watchers.h"

#include <string.h>

#include "base/interner.h"
#include "base/json.h"
#include "base/path.h"
#include "tools/lsp/rpc.h"
#include "tools/lsp/uri.h"

#define GRAMMAR_ENDING ".parsuna"
#define GRAMMARS_ID "parsuna/grammars"
#define STRAYS_ID "parsuna/imports"

// Adds the one item of a list of registrations or unregistrations, and returns it.
static Value *add_entry(Value *params, const char *list_name, const char *id) {
    Value *list = value_set(params, list_name, value_array(params->arena));
    Value *entry = value_push(list, value_object(params->arena));
    value_set_string(entry, "id", id);
    value_set_string(entry, "method", "workspace/didChangeWatchedFiles");
    return entry;
}

static void send_registration(Watchers *watchers, const char *id, Value *patterns, FILE *output) {
    Arena *arena = patterns->arena;
    Value *params = value_object(arena);
    Value *entry = add_entry(params, "registrations", id);
    value_set(value_set(entry, "registerOptions", value_object(arena)), "watchers", patterns);
    rpc_request(output, ++watchers->request_count, "client/registerCapability", params);
}

// The protocol itself misspells the name of the list.
static void send_withdrawal(Watchers *watchers, Arena *arena, const char *id, FILE *output) {
    Value *params = value_object(arena);
    add_entry(params, "unregisterations", id);
    rpc_request(output, ++watchers->request_count, "client/unregisterCapability", params);
}

static void add_pattern(Value *patterns, Value *pattern) {
    value_set(value_push(patterns, value_object(patterns->arena)), "globPattern", pattern);
}

void watchers_start(Watchers *watchers, const Client *client, FILE *output) {
    if (!client->registers_watchers || watchers->is_started) {
        return;
    }
    Arena scratch = {0};
    Value *patterns = value_array(&scratch);
    add_pattern(patterns, value_string(&scratch, "**/*" GRAMMAR_ENDING));
    send_registration(watchers, GRAMMARS_ID, patterns, output);
    watchers->is_started = true;
    arena_free(&scratch);
}

// An editor may match patterns by letter case, so only the very ending counts.
static bool is_covered(Arena *arena, const Workspace *workspace, const char *path) {
    const char *dot = strrchr(path, '.');
    if (!dot || strcmp(dot, GRAMMAR_ENDING) != 0) {
        return false;
    }
    for (size_t i = 0; i < workspace->folders.count; i++) {
        const char *folder = path_identity(arena, workspace->folders.items[i]);
        if (string_starts_with(path, folder) && path[strlen(folder)] == '/') {
            return true;
        }
    }
    return false;
}

// Patterns have no escapes, so a character that is special in them is matched by `?`.
static Value *glob_for(Arena *arena, const char *path) {
    Text glob = {.arena = arena};
    for (; *path; path++) {
        text_add_char(&glob, (char)(strchr("*[]{}\\", *path) ? '?' : *path));
    }
    return value_string(arena, text_string(&glob));
}

static Value *pattern_for(Arena *arena, const Client *client, const char *path) {
    if (!client->takes_relative_patterns) {
        return glob_for(arena, path);
    }
    Value *pattern = value_object(arena);
    value_set_string(pattern, "baseUri", uri_from_path(arena, path_folder(arena, path)));
    value_set(pattern, "pattern", glob_for(arena, path_name(path)));
    return pattern;
}

// The first file that a unit seeks is its own document.
static Interner find_strays(Arena *arena, const Workspace *workspace) {
    Interner strays = {.arena = arena};
    for (const Document *each = workspace->documents; each; each = each->next) {
        bool can_import = each->unit && path_is_absolute(each->path);
        for (size_t i = 1; can_import && i < each->unit->sought.count; i++) {
            const char *path = each->unit->sought.items[i];
            if (path_is_absolute(path) && !is_covered(arena, workspace, path)) {
                interner_add_string(&strays, path, NULL);
            }
        }
    }
    return strays;
}

void watchers_update(Watchers *watchers, const Client *client, const Workspace *workspace,
                     FILE *output) {
    if (!watchers->is_started) {
        return;
    }
    Arena arena = {0};
    Interner strays = find_strays(&arena, workspace);
    Value *patterns = value_array(&arena);
    for (size_t i = 0; i < strays.keys.count; i++) {
        add_pattern(patterns, pattern_for(&arena, client, strays.keys.items[i].bytes));
    }
    Text json = {.arena = &arena};
    json_write(&json, patterns);
    bool is_same = watchers->strays && strcmp(watchers->strays, text_string(&json)) == 0;
    if (!is_same && watchers->strays) {
        send_withdrawal(watchers, &arena, STRAYS_ID, output);
    }
    if (!is_same && strays.keys.count > 0) {
        send_registration(watchers, STRAYS_ID, patterns, output);
    }
    watchers->strays = strays.keys.count > 0 ? text_string(&json) : NULL;
    arena_free(&watchers->arena);
    watchers->arena = arena;
}

bool watchers_have_asked(const Watchers *watchers, const Value *id) {
    int64_t number = 0;
    return value_as_integer(id, &number) && number > 0 && number <= watchers->request_count;
}
