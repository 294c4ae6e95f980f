#include "tools/lsp/survey.h"

#include "base/folder.h"
#include "base/path.h"
#include "base/system/system.h"

enum {
    MAX_ENTRIES = 50000
};

typedef struct Survey {
    Arena *arena;
    Strings folders; // A queue.
    Strings grammars;
    size_t entry_count;
} Survey;

static void visit_entry(Survey *survey, const char *path) {
    survey->entry_count++;
    if (folder_is_itself_at(path)) {
        VEC_PUSH(survey->arena, &survey->folders, path);
    } else if (path_has_extension(path, ".parsuna") && system_entry_kind(path) == ENTRY_FILE) {
        VEC_PUSH(survey->arena, &survey->grammars, path);
    }
}

// A folder that cannot be read has no entries.
static void visit_folder(Survey *survey, const char *path) {
    Strings entries = {0};
    folder_list(survey->arena, path, &entries);
    for (size_t i = 0; i < entries.count; i++) {
        visit_entry(survey, entries.items[i]);
    }
}

Strings survey_grammars(Arena *arena, Strings folders) {
    Survey survey = {.arena = arena};
    for (size_t i = 0; i < folders.count; i++) {
        VEC_PUSH(arena, &survey.folders, folders.items[i]);
    }
    for (size_t i = 0; i < survey.folders.count && survey.entry_count < MAX_ENTRIES; i++) {
        visit_folder(&survey, survey.folders.items[i]);
    }
    strings_sort(&survey.grammars);
    return survey.grammars;
}
