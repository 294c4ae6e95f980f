// A target's description of its syntax: a template for each form.
#ifndef PARSUNA_EMIT_TRANSLATE_DESCRIPTION_H
#define PARSUNA_EMIT_TRANSLATE_DESCRIPTION_H

#include "base/interner.h"
#include "emit/template.h"

typedef struct Section {
    const char *place; // Its file and its name, for a fault.
    const char *text;
} Section;

typedef struct Description {
    Template *template;
    Interner names;
    VEC(Section) sections; // By number in `names`.
} Description;

// Reads the target's `syntax.txt`, over the defaults in that of the engine.
Description description_read(Template *template);

// The text of a section, or NULL.
const char *description_setting(const Description *description, const char *name);

// Prints a form, and those in it. They become strings, so each is printed once.
const char *description_print(const Description *description, Value *form);

#endif
