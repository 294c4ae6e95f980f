#include "tools/antlr/files.h"

#include <string.h>

#include "base/encoding.h"
#include "base/interner.h"
#include "base/path.h"
#include "base/system/system.h"
#include "read/bounds.h"
#include "read/import_path.h"
#include "read/read.h"

typedef struct Gatherer {
    Arena *arena;
    Diagnostics *diagnostics;
    Strings folders;
    G4Files files;
    Interner identities;
} Gatherer;

static G4File *parse_file(const Gatherer *gatherer, const Source *source) {
    source = encoding_with_line_feeds(gatherer->arena, source);
    G4Syntax syntax = g4_parse(gatherer->arena, source, gatherer->diagnostics);
    if (!syntax.root) {
        return NULL;
    }
    G4File *file = ARENA_NEW(gatherer->arena, G4File);
    *file = (G4File){source, syntax, G4_COMBINED, file};
    const G4Node *kind = g4_labelled(syntax.root->first, G4_LK_KIND);
    if (kind) {
        file->kind = kind->kind == G4_TK_LEXER ? G4_LEXER : G4_PARSER;
    }
    return file;
}

static const char *find_path(const Gatherer *gatherer, const G4File *user, const char *name) {
    const char *file_name = string_format(gatherer->arena, "%s.g4", name);
    const char *path = import_join(gatherer->arena, user->source->path, file_name);
    for (size_t i = 0; system_entry_kind(path) == ENTRY_NONE; i++) {
        if (i == gatherer->folders.count) {
            return NULL;
        }
        path = path_join(gatherer->arena, gatherer->folders.items[i], file_name);
    }
    return path;
}

static Diagnostic *report_missing(const Gatherer *gatherer, Span mention, const char *name) {
    Diagnostic *error = diagnostics_error(gatherer->diagnostics, mention,
                                          "cannot find `%s.g4` beside this file", name);
    diagnostic_help(error, "copy it here, or name its folder with `parsuna import -I DIR`");
    return error;
}

static bool is_new_file(Gatherer *gatherer, const char *path) {
    bool is_new = false;
    interner_add_string(&gatherer->identities, import_identity(gatherer->arena, path), &is_new);
    return is_new;
}

// Returns NULL after an error, and for a file that has been read already.
static G4File *load_file(Gatherer *gatherer, const char *path, Span mention) {
    if (!is_new_file(gatherer, path)) {
        return NULL;
    }
    if (gatherer->files.count >= READ_MAX_FILES) {
        diagnostics_error(gatherer->diagnostics, mention,
                          "the grammar has more than the limit of %d files", READ_MAX_FILES);
        return NULL;
    }
    FileFault fault = {0};
    const Source *source = read_load_file(NULL, gatherer->arena, path, &fault);
    if (!source) {
        diagnostics_error(gatherer->diagnostics, mention, "%s", fault.message);
    }
    return source ? parse_file(gatherer, source) : NULL;
}

static void add_file(Gatherer *gatherer, const G4File *file);

static void add_import(Gatherer *gatherer, const G4File *user, Span mention) {
    const char *name = span_string(gatherer->arena, mention);
    const char *path = find_path(gatherer, user, name);
    G4File *file = path ? load_file(gatherer, path, mention) : NULL;
    if (file) {
        file->top = user->top;
        add_file(gatherer, file);
    } else if (!path) {
        report_missing(gatherer, mention, name);
    }
}

static void add_file(Gatherer *gatherer, const G4File *file) {
    VEC_PUSH(gatherer->arena, &gatherer->files, file);
    G4_EACH(member, file->syntax.root) {
        if (!g4_is_rule(member, G4_RK_IMPORTS)) {
            continue;
        }
        G4_EACH(word, member) {
            if (word->label == G4_LK_NAME) {
                add_import(gatherer, file, word->span);
            }
        }
    }
}

// The lexer of `FooParser` is by custom `FooLexer`.
static const char *customary_lexer_name(Arena *arena, Span parser) {
    size_t length = span_length(parser);
    size_t ending = sizeof "Parser" - 1;
    bool has_ending =
        length > ending && span_equals(span_trim(parser, length - ending, 0), "Parser");
    return string_format(arena, "%sLexer",
                         span_string(arena, span_trim(parser, 0, has_ending ? ending : 0)));
}

// A combined grammar has a lexer of its own, and takes only numbers from its `tokenVocab`.
static const G4File *find_lexer(Gatherer *gatherer, const G4File *parser) {
    const G4Node *vocabulary = g4_option(parser->syntax.root, "tokenVocab");
    Span mention =
        (vocabulary ? vocabulary : g4_labelled(parser->syntax.root->first, G4_LK_NAME))->span;
    size_t quotes = vocabulary && g4_is_token(vocabulary->first, G4_TK_LITERAL);
    const char *name = vocabulary ? span_string(gatherer->arena, span_trim(mention, quotes, quotes))
                                  : customary_lexer_name(gatherer->arena, mention);
    const char *path = find_path(gatherer, parser, name);
    if (!path) {
        diagnostic_note(report_missing(gatherer, mention, name),
                        "a parser grammar takes its tokens from a lexer grammar");
    }
    return path ? load_file(gatherer, path, mention) : NULL;
}

static void add_halves(Gatherer *gatherer, const G4File *first, const G4File *second) {
    if (second && first->kind == G4_LEXER && second->kind != G4_LEXER) {
        add_halves(gatherer, second, first);
        return;
    }
    if (second && (second->kind == G4_PARSER || first->kind == G4_LEXER)) {
        diagnostics_error(gatherer->diagnostics, second->syntax.root->first->span,
                          "of two files, one must be a parser grammar and one its lexer");
        return;
    }
    add_file(gatherer, first);
    second = !second && first->kind == G4_PARSER ? find_lexer(gatherer, first) : second;
    if (second) {
        add_file(gatherer, second);
    }
}

G4Files g4_files_load(Arena *arena, const Source *source, AntlrOptions options,
                      Diagnostics *diagnostics) {
    size_t earlier_errors = diagnostics->error_count;
    Gatherer gatherer = {arena, diagnostics, options.folders, .identities.arena = arena};
    is_new_file(&gatherer, source->path);
    const G4File *first = parse_file(&gatherer, source);
    bool has_second = options.second && is_new_file(&gatherer, options.second->path);
    const G4File *second = has_second ? parse_file(&gatherer, options.second) : NULL;
    if (diagnostics->error_count == earlier_errors) {
        add_halves(&gatherer, first, second);
    }
    return diagnostics->error_count == earlier_errors ? gatherer.files : (G4Files){0};
}
