// The text of a box or a caption, broken into lines.
#ifndef PARSUNA_EMIT_DOC_RAILROAD_LABEL_H
#define PARSUNA_EMIT_DOC_RAILROAD_LABEL_H

#include "emit/doc/phrase.h"

// In pixels, for the monospace font of runtime/doc/diagram.css.
enum {
    LABEL_COLUMN_WIDTH = 8,
    LABEL_LINE_HEIGHT = 16,
};

typedef struct LabelLine {
    Phrase phrase;
    int width;
} LabelLine;

typedef struct Label {
    Phrase phrase;

    // Set by label_wrap.
    VEC(LabelLine) lines;
    int width, height;
} Label;

// Breaks at spaces to fit `room` pixels. Only a word far too long for any screen is split.
void label_wrap(Label *label, int room);

#endif
