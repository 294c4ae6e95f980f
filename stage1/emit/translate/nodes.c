// The nodes of a source file's tree, and faults at them.
#include <inttypes.h>

#include "emit/translate/translator.h"

void translator_fail(Translator *translator, Node node, const char *format, ...) {
    if (translator->template->fault) {
        return;
    }
    subset_Pos pos = subset_node_span(translator->tree, node).start;
    Text message = {.arena = translator->arena};
    text_add_format(&message, "%s:%" PRIu32 ":%" PRIu32 ": ", translator->path, pos.line,
                    pos.column);
    va_list values;
    va_start(values, format);
    text_add_vformat(&message, format, values);
    va_end(values);
    translator->template->fault = text_string(&message);
}

const char *node_text(const Translator *translator, Node node) {
    size_t length = 0;
    const char *text = subset_node_text(translator->tree, node, &length);
    return string_copy(translator->arena, text, length);
}

Nodes node_children(const Translator *translator, Node node, int tag, int kind) {
    Nodes found = {0};
    for (Node child = subset_node_first_child(node); child;
         child = subset_node_next_sibling(child)) {
        if (child->tag == tag && child->kind == kind) {
            VEC_PUSH(translator->arena, &found, child);
        }
    }
    return found;
}
