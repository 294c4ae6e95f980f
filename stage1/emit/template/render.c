#include <string.h>

#include "emit/template.h"
#include "emit/template/files.h"

// The lines [start, end) of a file.
typedef struct Block {
    TemplateLines lines;
    size_t start, end;
} Block;

// What stands between an `@if` or an `@each`, its `@else`, and its `@end`.
typedef struct Branches {
    Block body, otherwise;
} Branches;

static void render_block(Place place, Block block, Text *out);

static Branches find_branches(const Place *place, Block block) {
    size_t start = place->line + 1;
    Branches found = {{block.lines, start, start}, {block.lines, block.end, block.end}};
    bool has_else = false;
    for (size_t i = start, depth = 0; i < block.end; i++) {
        LineKind kind = block.lines.items[i].kind;
        if (depth == 0 && !has_else && (kind == LINE_ELSE || kind == LINE_END)) {
            has_else = kind == LINE_ELSE;
            found.body.end = i;
            found.otherwise.start = i + has_else;
        }
        if (depth == 0 && kind == LINE_END) {
            found.otherwise.end = i;
            return found;
        }
        depth += kind == LINE_IF || kind == LINE_EACH;
        depth -= kind == LINE_END;
    }
    template_fail(place, "`@end` is missing");
    return found;
}

static void render_if(Place place, const char *condition, Branches branches, Text *out) {
    bool is_negated = *condition == '!';
    bool holds = template_is_true(template_evaluate(&place, condition + is_negated, 0));
    render_block(place, holds != is_negated ? branches.body : branches.otherwise, out);
}

static const Value *item_at(Arena *arena, const Value *list, size_t index) {
    return list->kind == VALUE_NUMBERS ? value_integer(arena, list->numbers.items[index])
                                       : value_at(list, index);
}

static void render_each(Place place, const char *expression, Branches branches, Text *out) {
    const Value *list = template_evaluate(&place, expression, 0);
    if (!value_is(list, VALUE_ARRAY) && !value_is(list, VALUE_NUMBERS)) {
        template_fail(&place, "`%s` is not a list", expression);
        return;
    }
    Scope scope = {.outer = place.scope, .count = value_count(list)};
    if (scope.count == 0) {
        render_block(place, branches.otherwise, out);
    }
    place.scope = &scope;
    for (; scope.index < scope.count; scope.index++) {
        scope.item = item_at(place.template->arena, list, scope.index);
        render_block(place, branches.body, out);
    }
}

static void render_text(Place place, const char *text, Text *out) {
    TemplateLines lines = template_split_lines(place.template->arena, text);
    if (place.before_file) {
        template_drop_guard(lines);
    }
    render_block(place, (Block){lines, 0, lines.count}, out);
}

static void render_file(Place place, const EmbeddedFile *file, Text *out) {
    if (file) {
        VEC_PUSH(place.template->arena, &place.template->included, file->path);
        place.path = file->path;
        render_text(place, file->text, out);
    }
}

static void render_include(Place place, TemplateLine line, Text *out) {
    int indent_length = (int)strspn(line.text, " \t");
    place.indent =
        string_format(place.template->arena, "%s%.*s", place.indent, indent_length, line.text);
    render_file(place, template_find_file(&place, line.argument), out);
}

// What a file includes at its top goes before it, so that its opening comment stays with its code.
static void inline_file(Place place, const EmbeddedFile *file, Text *out) {
    if (!place.before_file || !template_is_preamble(text_string(out))) {
        place.before_file = out;
    }
    Text own = {.arena = place.template->arena};
    render_file(place, file, &own);
    text_add_bytes(place.before_file, own.bytes, own.length);
}

static void render_c_include(Place place, TemplateLine line, Text *out) {
    if (!place.template->inlines_includes) {
        template_substitute(&place, line.text, out);
        return;
    }
    const EmbeddedFile *file = template_find_file(&place, line.argument);
    if (file && !template_has_included(place.template, file)) {
        inline_file(place, file, out);
    }
}

// Renders the line at `place`, with all that belongs to it, and returns the last line of that.
static size_t render_line(Place place, Block block, Text *out) {
    TemplateLine line = block.lines.items[place.line];
    if (line.kind == LINE_IF || line.kind == LINE_EACH) {
        Branches branches = find_branches(&place, block);
        if (line.kind == LINE_IF) {
            render_if(place, line.argument, branches, out);
        } else {
            render_each(place, line.argument, branches, out);
        }
        return branches.otherwise.end;
    }
    if (line.kind == LINE_INCLUDE) {
        render_include(place, line, out);
    } else if (line.kind == LINE_C_INCLUDE) {
        render_c_include(place, line, out);
    } else if (line.kind == LINE_TEXT) {
        template_substitute(&place, line.text, out);
    } else {
        template_fail(&place, "this belongs to no `@if` or `@each`");
    }
    return place.line;
}

static void render_block(Place place, Block block, Text *out) {
    for (place.line = block.start; place.line < block.end && !place.template->fault;) {
        place.line = render_line(place, block, out) + 1;
    }
}

void template_render_file(Template *template, const char *name, Text *out) {
    Place place = {.template = template, .path = template->folder, .indent = ""};
    render_file(place, template_find_file(&place, name), out);
}

void template_render_text(Template *template, const char *path, const char *text, Text *out) {
    render_text((Place){.template = template, .path = path, .indent = ""}, text, out);
}

void template_render_string(Template *template, const char *text, Text *out) {
    template_render_text(template, template->folder, text, out);
}
