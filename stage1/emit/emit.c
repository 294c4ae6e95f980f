#include "emit/emit.h"

#include <string.h>

#include "base/path.h"
#include "emit/filters.h"
#include "emit/typed/view.h"
#include "emit/values.h"

const char *emit_path(Arena *arena, const char *folder, const char *name) {
    return !folder || strcmp(folder, ".") == 0 ? name : path_join(arena, folder, name);
}

static void limit_blank_lines(Text *text, int max_blank_lines) {
    size_t length = 0;
    int newlines = 0;
    for (size_t i = 0; i < text->length; i++) {
        newlines = text->bytes[i] == '\n' ? newlines + 1 : 0;
        if (newlines <= max_blank_lines + 1) {
            text->bytes[length++] = text->bytes[i];
        }
    }
    text->length = length;
}

static OutputFile render_file(Template *template, const EmitRequest *request, TargetFile file) {
    Text name = {.arena = template->arena};
    Text text = {.arena = template->arena};
    template_render_string(template, file.path, &name);
    template_render_file(template, file.source, &text);
    if (request->target->max_blank_lines > 0) {
        limit_blank_lines(&text, request->target->max_blank_lines);
    }
    if (request->target->tighten) {
        request->target->tighten(&text, file.source);
    }
    const char *path = emit_path(template->arena, request->folder, text_string(&name));
    return (OutputFile){path, text_string(&text), text.length};
}

static void render_files(Template *template, const EmitRequest *request, const TargetFile *list,
                         OutputFiles *files) {
    for (const TargetFile *file = list; file && file->path; file++) {
        VEC_PUSH(template->arena, files, render_file(template, request, *file));
    }
}

static Template new_template(const Target *target, const Value *values) {
    return (Template){
        .arena = values->arena,
        .find_file = embedded_find,
        .folder = target->name,
        .values = values,
        .filters = common_filters,
        .more_filters = target->filters,
        .renames = target->renames,
        .inlines_includes = target->inlines_includes,
        .context = target,
    };
}

// A first draft of the parser, with no engine and no tables, shows which parts of them it needs.
static void add_engine_and_tables(Template *template, const EmitRequest *request, Value *values) {
    OutputFiles draft = {0};
    Text code = {.arena = template->arena};
    render_files(template, request, request->target->files, &draft);
    for (size_t i = 0; i < draft.count; i++) {
        text_add_bytes(&code, draft.items[i].bytes, draft.items[i].length);
    }
    if (request->target->translate) {
        const char *engine = request->target->translate(template, text_string(&code));
        value_set_string(values, "engine", engine);
        text_add(&code, engine);
    }
    emit_choose_tables(values, text_string(&code));
    template->included.count = 0;
}

const char *emit_parser(Arena *arena, const EmitRequest *request, const Compilation *compilation,
                        OutputFiles *files) {
    const Target *target = request->target;
    Value *values = emit_values(arena, target, compilation);
    value_set_string(values, "package", request->package);
    value_set_bool(values, "example", request->has_example);
    value_set(values, "view",
              request->is_typed ? view_values(values, target, compilation->grammar)
                                : value_null(arena));
    const char *refusal = target->prepare ? target->prepare(values, compilation) : NULL;
    if (refusal) {
        return refusal;
    }
    Template template = new_template(target, values);
    add_engine_and_tables(&template, request, values);
    render_files(&template, request, target->files, files);
    render_files(&template, request, request->is_typed ? target->typed_files : NULL, files);
    render_files(&template, request, request->has_example ? target->example_files : NULL, files);
    return template.fault ? string_format(arena, "faulty template: %s", template.fault) : NULL;
}
