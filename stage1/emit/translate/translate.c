#include "emit/translate.h"

#include <stdlib.h>
#include <string.h>

#include "emit/names.h"
#include "emit/translate/description.h"
#include "emit/translate/layout.h"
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

// A constant that a comment names takes the target's style, and so does a name in backticks.
static const char *respelled_word(const Translator *translator, const Description *description,
                                  const char *word, bool is_quoted) {
    for (size_t i = 0; i < translator->definitions.count && strchr(word, '_'); i++) {
        const Definition *definition = translator->definitions.items[i];
        if (definition->kind == DEFINITION_CONSTANT && strcmp(definition->name, word) == 0) {
            return description_print(description, definition->name_form);
        }
    }
    return is_quoted ? description_print(description, form_of_name(translator, "field_name", word))
                     : word;
}

static void respell_comment(const Translator *translator, const Description *description,
                            Value *comment) {
    Text out = {.arena = translator->arena};
    for (const char *at = comment->text; *at;) {
        size_t length = 0;
        while (name_is_word_char(at[length])) {
            length++;
        }
        bool is_quoted = at > comment->text && at[-1] == '`' && at[length] == '`' && length > 0;
        length += length == 0;
        const char *word = string_copy(translator->arena, at, length);
        text_add(&out, respelled_word(translator, description, word, is_quoted));
        at += length;
    }
    *comment = *value_string(translator->arena, text_string(&out));
}

static void respell_comments(const Translator *translator, const Description *description,
                             Value *value) {
    for (size_t i = 0; i < value->items.count; i++) {
        respell_comments(translator, description, value->items.items[i]);
    }
    for (size_t i = 0; i < value->members.count; i++) {
        Member member = value->members.items[i];
        bool is_comment = strcmp(member.key, "comment") == 0 || strcmp(member.key, "heading") == 0;
        if (is_comment && member.value->text) {
            respell_comment(translator, description, member.value);
        } else {
            respell_comments(translator, description, member.value);
        }
    }
}

static Layout layout_of(const Description *description) {
    return (Layout){
        .width = strtoul(description_setting(description, "line_width"), NULL, 10),
        .indent = strtoul(description_setting(description, "indent"), NULL, 10),
        .has_bare_conditions = *description_setting(description, "wrap_in_parentheses") != '\0',
        .has_trailing_commas = *description_setting(description, "trailing_commas") != '\0',
        .is_like_gofmt = *description_setting(description, "like_gofmt") != '\0',
    };
}

const char *translate_engine(Template *template, const char *host) {
    Translator translator = {.arena = template->arena, .template = template};
    translator_read_file(&translator, "engine/engine.h");
    if (template->fault) {
        return "";
    }
    Description description = description_read(template);
    find_needed(&translator, &description, host);
    Value *engine = form_new(&translator, "engine");
    value_set(engine, "definitions", arrange(&translator));
    respell_comments(&translator, &description, engine);
    const char *text = description_print(&description, engine);
    return template->fault ? "" : layout_code(template->arena, layout_of(&description), text);
}
