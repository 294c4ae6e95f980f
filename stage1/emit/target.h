// A target language, described as data. Its code is in the folder of the same name in runtime/.
#ifndef PARSUNA_EMIT_TARGET_H
#define PARSUNA_EMIT_TARGET_H

#include "base/diagnostics.h"
#include "emit/literals.h"
#include "emit/names.h"
#include "emit/template.h"
#include "parser/compilation.h"

typedef struct TargetFile {
    const char *path;   // In the output folder. It is a template: "@{module}.h".
    const char *source; // In the target's folder.
} TargetFile;

typedef struct TargetNames {
    NameStyle module; // The grammar's own name.
    NameStyle token, rule, label, mode;
    NameStyle entry;          // A rule's name within the names of its entry points.
    NameStyle type, field;    // In a typed view. A type is always in Pascal case.
    const char *token_type;   // Of a typed view, if it cannot be `Token`.
    const char *sum_function; // What stands before a sum's name in that of a function beside it.
    NameCase table;
} TargetNames;

// Each list may be NULL, and else ends with a zeroed item.
typedef struct Target {
    const char *name;
    const TargetFile *files;
    const TargetFile *example_files; // Added by `--example`.
    const TargetFile *typed_files;   // Added by `--typed`.

    TargetNames names;
    const char *package_option; // "package" or "namespace", if that option applies.
    bool only_view_has_package; // The option applies only beside `--typed`.

    StringEscapes string_escapes;
    CommentStyle comments;
    const char *integer_types[3]; // For tables of 8, 16 and 32 bits, none with a sign.
    const char *number_gap;       // After each comma in a table; NULL for none.
    int max_blank_lines;          // Longer runs, which `@if` leaves behind, are cut; 0 keeps them.

    // May be NULL. Tightens a finished file, whose template is `source`.
    void (*tighten)(Text *text, const char *source);

    const Filter *filters;
    const Rename *renames;
    bool inlines_includes;

    // Gives `@{engine}`. It is NULL for C, which includes the engine's source as it stands.
    const char *(*translate)(Template *template, const char *host);

    // May be NULL. Adds to what the templates see. Returns NULL, or why the call is wrong.
    const char *(*prepare)(Value *values, const Compilation *compilation);

    // May be NULL. Lists the parser's names that a styled type of its view could still have.
    Strings (*list_taken_names)(const Value *values);

    // May be NULL. Warns if files with the grammar's name will get in the way of others.
    void (*check_name)(const char *name, Diagnostics *diagnostics);
} Target;

#endif
