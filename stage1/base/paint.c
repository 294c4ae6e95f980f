#include "base/paint.h"

void paint(Text *out, bool has_color, const char *parameters) {
    if (has_color) {
        text_add_format(out, "\033[%sm", parameters);
    }
}

void paint_words(Text *out, bool has_color, const char *parameters, const char *words) {
    paint(out, has_color, parameters);
    text_add(out, words);
    paint(out, has_color, PAINT_NONE);
}
