// Reads the engine's files, each after those that it includes.
#include <string.h>

#include "emit/template/line.h"
#include "emit/translate/translator.h"

static const char engine_folder[] = "engine/";

// It defines the subset's macros for C alone.
static const char macros_file[] = "subset.h";

static void read_included(Translator *translator, const char *name) {
    if (strcmp(name, macros_file) != 0) {
        translator_read_file(translator,
                             string_format(translator->arena, "%s%s", engine_folder, name));
    }
}

// `@if NAME` or `@if !NAME`, as in a template.
static bool condition_holds(Translator *translator, const char *path, size_t line_number,
                            const char *condition) {
    bool is_negated = *condition == '!';
    const Value *value = value_get(translator->template->values, condition + is_negated);
    if (!value && !translator->template->fault) {
        translator->template->fault =
            string_format(translator->arena, "%s:%zu: `%s` is not defined", path, line_number,
                          condition + is_negated);
    }
    return value_as_bool(value) != is_negated;
}

// A line that is left out becomes a lone `#`, so that the others keep their numbers.
static Text keep_wanted_lines(Translator *translator, const EmbeddedFile *file) {
    TemplateLines lines = template_split_lines(translator->arena, file->text);
    Text kept = {.arena = translator->arena};
    size_t unwanted_depth = 0;
    for (size_t i = 0; i < lines.count; i++) {
        TemplateLine line = lines.items[i];
        if (line.kind == LINE_IF) {
            bool holds = condition_holds(translator, file->path, i + 1, line.argument);
            unwanted_depth += unwanted_depth > 0 || !holds;
        } else if (line.kind == LINE_ELSE && unwanted_depth <= 1) {
            unwanted_depth = 1 - unwanted_depth;
        } else if (line.kind == LINE_END) {
            unwanted_depth -= unwanted_depth > 0;
        } else if (line.kind == LINE_C_INCLUDE && unwanted_depth == 0) {
            read_included(translator, line.argument);
        }
        text_add(&kept, line.kind == LINE_TEXT && unwanted_depth == 0 ? line.text : "#\n");
    }
    return kept;
}

static void report_syntax_error(Translator *translator) {
    Node node = subset_tree_first(translator->tree);
    while (node->tag != SUBSET_EV_ERROR) {
        node = subset_tree_next(translator->tree, node);
    }
    translator_fail(translator, node, "%s", subset_node_message(translator->tree, node));
}

static void read_text(Translator *translator, Text text) {
    subset_Parser *parser = subset_parser_new_file_from_string(text.bytes, text.length);
    translator->tree = subset_tree_build(parser);
    subset_parser_free(parser);
    if (!translator->tree) {
        translator->template->fault = "out of memory";
    } else if (subset_tree_error_count(translator->tree) > 0) {
        report_syntax_error(translator);
    } else {
        definitions_read(translator, subset_tree_root(translator->tree));
    }
    subset_tree_free(translator->tree);
}

void translator_read_file(Translator *translator, const char *path) {
    for (size_t i = 0; i < translator->files.count; i++) {
        if (strcmp(translator->files.items[i], path) == 0) {
            return;
        }
    }
    VEC_PUSH(translator->arena, &translator->files, path);
    const EmbeddedFile *file = translator->template->find_file(path);
    if (!file) {
        translator->template->fault =
            string_format(translator->arena, "there is no file `%s`", path);
        return;
    }
    Text text = keep_wanted_lines(translator, file);
    if (!translator->template->fault) {
        translator->path = path;
        read_text(translator, text);
    }
}
