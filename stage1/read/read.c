// Reads a file's statements in order, and each import where it stands.
#include "read/read.h"

#include "base/encoding.h"
#include "base/interner.h"
#include "base/system/system.h"
#include "read/bounds.h"
#include "read/import_path.h"

// A file that is being read, in the chain of imports from the main file.
typedef struct OpenFile {
    const Source *source;
    uint32_t number; // In Reader.files.
    Span import;     // The path that led here; no source for the main file.
    const struct OpenFile *importer;
} OpenFile;

typedef struct Reader {
    Arena *arena;
    Diagnostics *diagnostics;
    Loader loader;
    Grammar *grammar;
    Interner files;
} Reader;

static void read_file(Reader *reader, const OpenFile *file);

static const OpenFile *find_open(const OpenFile *file, uint32_t number) {
    while (file && file->number != number) {
        file = file->importer;
    }
    return file;
}

static void note_chain(Diagnostic *error, const OpenFile *first, const OpenFile *file) {
    if (file != first && file->importer) {
        note_chain(error, first, file->importer);
        diagnostic_note_at(error, file->import, "`%s` imports `%s`", file->importer->source->path,
                           file->source->path);
    }
}

static void refuse_cycle(const Reader *reader, const OpenFile *file) {
    const OpenFile *first = find_open(file->importer, file->number);
    if (first) {
        Diagnostic *error =
            diagnostics_error(reader->diagnostics, file->import,
                              "import cycle: `%s` imports itself", first->source->path);
        note_chain(error, first, file->importer);
        diagnostic_help(error, "remove this import: all the files of a grammar share their names");
    }
}

static const Source *load(const Reader *reader, const char *path, Span import) {
    FileFault fault = {0};
    if (reader->grammar->sources.count >= READ_MAX_FILES) {
        diagnostics_error(reader->diagnostics, import,
                          "the grammar has more than the limit of %d files", READ_MAX_FILES);
        return NULL;
    }
    const Source *source = reader->loader.load(reader->loader.context, reader->arena, path, &fault);
    if (!source) {
        Diagnostic *error = diagnostics_error(reader->diagnostics, import, "%s", fault.message);
        if (fault.is_io) {
            diagnostic_note(error, "the path is relative to the importing file");
        }
    }
    return source;
}

static uint32_t number_file(Reader *reader, const char *path, bool *is_new) {
    return interner_add_string(&reader->files, import_identity(reader->arena, path), is_new);
}

// Returns false if declarations are lost.
static bool read_import(Reader *reader, const OpenFile *importer, const char *path, Span span) {
    bool is_new = false;
    OpenFile file = {NULL, number_file(reader, path, &is_new), span, importer};
    if (!is_new) {
        refuse_cycle(reader, &file);
        return true;
    }
    file.source = load(reader, path, span);
    if (file.source) {
        read_file(reader, &file);
    }
    return file.source != NULL;
}

static void read_statement(Reader *reader, const OpenFile *file, const Builder *builder,
                           const Statement *statement) {
    const SyntaxNode *node = statement->node;
    if (!node) {
        build_salvage(builder, &statement->piece, reader->grammar);
    } else if (syntax_is_rule(node, META_RK_DECLARATION)) {
        Declaration *declaration = build_declaration(builder, node);
        VEC_PUSH(reader->arena, &reader->grammar->declarations, declaration);
    } else if (syntax_is_rule(node, META_RK_LAYOUT)) {
        build_layout(builder, node, reader->grammar);
    } else if (syntax_is_rule(node, META_RK_IMPORT)) {
        const char *path = import_path(builder, node);
        if (!path || !read_import(reader, file, path, syntax_child(node, META_LK_PATH)->span)) {
            reader->grammar->is_incomplete = true;
        }
    }
}

// The model keeps nothing of the syntax, which is freed at once.
static void read_file(Reader *reader, const OpenFile *file) {
    Arena scratch = {0};
    Syntax syntax = syntax_read(&scratch, file->source, reader->diagnostics);
    Builder builder = {reader->arena, reader->diagnostics, &syntax};
    VEC_PUSH(reader->arena, &reader->grammar->sources, file->source);
    reader->grammar->is_incomplete |= syntax.is_incomplete;
    for (size_t i = 0; i < syntax.statements.count; i++) {
        read_statement(reader, file, &builder, &syntax.statements.items[i]);
    }
    arena_free(&scratch);
}

// A grammar from elsewhere must not make the reader wait on a pipe, or read a device for ever.
const Source *read_load_file(void *context, Arena *arena, const char *path, FileFault *fault) {
    (void)context;
    EntryKind kind = system_entry_kind(path);
    if (kind != ENTRY_NONE && kind != ENTRY_FILE) {
        *fault = (FileFault){string_format(arena, "cannot import `%s`: not a file", path), false};
        return NULL;
    }
    const Source *source = file_read_source(arena, path, fault);
    return source ? encoding_with_line_feeds(arena, source) : NULL;
}

Grammar *read_grammar_with(Arena *arena, const Source *source, Loader loader,
                           Diagnostics *diagnostics) {
    Reader reader = {arena, diagnostics, loader, ARENA_NEW(arena, Grammar), {.arena = arena}};
    OpenFile main_file = {.source = source, .number = number_file(&reader, source->path, NULL)};
    read_file(&reader, &main_file);
    return reader.grammar;
}

Grammar *read_grammar(Arena *arena, const Source *source, Diagnostics *diagnostics) {
    return read_grammar_with(arena, encoding_with_line_feeds(arena, source),
                             (Loader){.load = read_load_file}, diagnostics);
}
