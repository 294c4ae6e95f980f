// A form is a value that names the section of `syntax.txt` that prints it.
#include <string.h>

#include "emit/translate/translator.h"

Value *form_new(const Translator *translator, const char *name) {
    Value *form = value_object(translator->arena);
    value_set_string(form, "form", name);
    return form;
}

Value *form_of_name(const Translator *translator, const char *form, const char *name) {
    Value *named = form_new(translator, form);
    value_set_string(named, "name", name);
    return named;
}

bool form_is(const Value *form, const char *name) {
    const char *own = value_as_string(value_get(form, "form"));
    return own && strcmp(own, name) == 0;
}
