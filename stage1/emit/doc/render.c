#include "emit/doc/render.h"

#include <assert.h>

#include "emit/template.h"

void render_template(Text *out, const char *name, const Value *values) {
    Template template = {
        .arena = out->arena, .find_file = embedded_find, .folder = "doc", .values = values};
    template_render_file(&template, name, out);
    // The templates are part of the program, and no grammar changes the shape of their values.
    assert(template.fault == NULL);
}
