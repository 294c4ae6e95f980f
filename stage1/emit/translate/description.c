#include "emit/translate/description.h"

#include <string.h>

#include "emit/template/line.h"

static const char section_mark[] = "== ";
static const char remark_mark[] = "##";

static void add_section(Description *description, const char *name, Section section) {
    bool is_new = false;
    uint32_t number = interner_add_string(&description->names, name, &is_new);
    if (is_new) {
        VEC_PUSH(description->template->arena, &description->sections, section);
    }
    description->sections.items[number] = section;
}

static bool ends_section(const char *line) {
    return string_starts_with(line, section_mark) || string_starts_with(line, remark_mark);
}

// `== NAME: TEMPLATE`, or `== NAME` and then the template's lines.
static void read_section(Description *description, const char *path, TemplateLines lines,
                         size_t first) {
    Arena *arena = description->template->arena;
    const char *name = lines.items[first].text + strlen(section_mark);
    const char *colon = strstr(name, ": ");
    Text text = {.arena = arena};
    text_add(&text, colon ? colon + strlen(": ") : "");
    for (size_t i = first + 1; i < lines.count && !ends_section(lines.items[i].text); i++) {
        text_add(&text, lines.items[i].text);
    }
    while (text.length > 0 && text.bytes[text.length - 1] == '\n') {
        text.length--;
    }
    size_t length = colon ? (size_t)(colon - name) : strcspn(name, "\n");
    const char *key = string_copy(arena, name, length);
    add_section(description, key,
                (Section){string_format(arena, "%s, `%s`", path, key), text_string(&text)});
}

static void read_file(Description *description, const char *folder) {
    Template *template = description->template;
    const char *path = string_format(template->arena, "%s/syntax.txt", folder);
    const EmbeddedFile *file = template->find_file(path);
    TemplateLines lines = template_split_lines(template->arena, file ? file->text : "");
    for (size_t i = 0; i < lines.count; i++) {
        if (string_starts_with(lines.items[i].text, section_mark)) {
            read_section(description, path, lines, i);
        }
    }
}

Description description_read(Template *template) {
    Description description = {.template = template, .names.arena = template->arena};
    read_file(&description, "engine");
    read_file(&description, template->folder);
    return description;
}

static const Section *find_section(const Description *description, const char *name) {
    uint32_t number = interner_find_string(&description->names, name);
    return number != INTERNER_ABSENT ? &description->sections.items[number] : NULL;
}

const char *description_setting(const Description *description, const char *name) {
    const Section *section = find_section(description, name);
    return section ? section->text : NULL;
}

// A name that the language keeps for itself has a section `FORM NAME`.
static const Section *section_for(const Description *description, const Value *form) {
    Arena *arena = description->template->arena;
    const char *kind = value_as_string(value_get(form, "form"));
    const char *name = value_as_string(value_get(form, "name"));
    const Section *section =
        name ? find_section(description, string_format(arena, "%s %s", kind, name)) : NULL;
    section = section ? section : find_section(description, kind);
    if (!section && !description->template->fault) {
        description->template->fault = string_format(arena, "%s/syntax.txt has no section `%s`",
                                                     description->template->folder, kind);
    }
    return section;
}

static Value *fill_section(const Description *description, const Section *section,
                           const Value *form) {
    Template template = *description->template;
    Text out = {.arena = template.arena};
    template.values = form;
    template_render_text(&template, section->place, section->text, &out);
    description->template->fault = template.fault;
    out.length -= out.length > 0 && out.bytes[out.length - 1] == '\n';
    return value_string(template.arena, text_string(&out));
}

static void print_forms(const Description *description, Value *value) {
    for (size_t i = 0; i < value->items.count; i++) {
        print_forms(description, value->items.items[i]);
    }
    for (size_t i = 0; i < value->members.count; i++) {
        print_forms(description, value->members.items[i].value);
    }
    const Section *section = value_get(value, "form") ? section_for(description, value) : NULL;
    if (section) {
        *value = *fill_section(description, section, value);
    }
}

const char *description_print(const Description *description, Value *form) {
    print_forms(description, form);
    return form->text ? form->text : "";
}
