#include "tools/lsp/survey.h"

#include <dirent.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/file.h"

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
    struct stat status;
    survey->entry_count++;
    if (lstat(path, &status) == 0 && S_ISDIR(status.st_mode)) {
        VEC_PUSH(survey->arena, &survey->folders, path);
    } else if (file_has_extension(path, ".parsuna") && stat(path, &status) == 0 &&
               S_ISREG(status.st_mode)) {
        VEC_PUSH(survey->arena, &survey->grammars, path);
    }
}

static void visit_folder(Survey *survey, const char *path) {
    DIR *folder = opendir(path);
    if (!folder) {
        return;
    }
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder)) {
        if (entry->d_name[0] != '.') {
            visit_entry(survey, string_format(survey->arena, "%s/%s", path, entry->d_name));
        }
    }
    closedir(folder);
}

static int compare_paths(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

Strings survey_grammars(Arena *arena, Strings folders) {
    Survey survey = {.arena = arena};
    for (size_t i = 0; i < folders.count; i++) {
        VEC_PUSH(arena, &survey.folders, folders.items[i]);
    }
    for (size_t i = 0; i < survey.folders.count && survey.entry_count < MAX_ENTRIES; i++) {
        visit_folder(&survey, survey.folders.items[i]);
    }
    if (survey.grammars.count > 1) {
        qsort(survey.grammars.items, survey.grammars.count, sizeof(const char *), compare_paths);
    }
    return survey.grammars;
}
