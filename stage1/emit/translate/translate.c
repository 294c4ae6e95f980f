#include "emit/translate.h"

#include <stdlib.h>

#include "emit/names.h"
#include "emit/translate/formatting.h"
#include "emit/translate/translator.h"

static void need(Definition *definition) {
    if (!definition->is_needed) {
        definition->is_needed = true;
        for (size_t i = 0; i < definition->uses.count; i++) {
            need(definition->uses.items[i]);
        }
    }
}

static void find_needed(const Translator *translator, const Description *description,
                        const char *host) {
    for (size_t i = 0; i < translator->definitions.count; i++) {
        Definition *definition = translator->definitions.items[i];
        if (definition->form &&
            name_is_in_text(host, description_print(description, definition->name_form))) {
            need(definition);
        }
    }
}

// Constants go in their groups, and methods in their records.
static Value *arrange(const Translator *translator) {
    Value *forms = value_array(translator->arena);
    for (size_t i = 0; i < translator->definitions.count; i++) {
        const Definition *definition = translator->definitions.items[i];
        if (!definition->is_needed || !definition->form) {
            continue;
        }
        Value *group = value_get(definition->group, "constants");
        if (group && value_count(group) == 0) {
            value_push(forms, definition->group);
        }
        Value *methods = definition->owner ? value_get(definition->owner->form, "methods") : NULL;
        value_push(group ? group : methods ? methods : forms, definition->form);
    }
    return forms;
}

static CodeStyle code_style_of(const Description *description) {
    return (CodeStyle){
        .width = strtoul(description_setting(description, "line_width"), NULL, 10),
        .indent = strtoul(description_setting(description, "indent"), NULL, 10),
        .has_bare_conditions = *description_setting(description, "wrap_in_parentheses") != '\0',
        .has_trailing_commas = *description_setting(description, "trailing_commas") != '\0',
        .is_like_gofmt = *description_setting(description, "like_gofmt") != '\0',
    };
}

const char *translate_engine(Template *template, const char *host) {
    Translator translator = {.arena = template->arena, .template = template};
    bool has_fast_path = value_as_bool(value_get(template->values, "engine_fast_path"));
    translator_read_file(&translator, has_fast_path ? "engine/fast_path.h" : "engine/engine.h");
    if (template->fault) {
        return "";
    }
    Description description = description_read(template);
    find_needed(&translator, &description, host);
    Value *engine = form_new(&translator, "engine");
    value_set(engine, "definitions", arrange(&translator));
    comments_respell(&translator, &description, engine);
    const char *text = description_print(&description, engine);
    return template->fault ? "" : format_code(template->arena, code_style_of(&description), text);
}
