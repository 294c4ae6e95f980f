// Lays the rails between the parts of a track that has been laid out.
#ifndef PARSUNA_EMIT_DOC_RAILROAD_DRAW_H
#define PARSUNA_EMIT_DOC_RAILROAD_DRAW_H

#include "emit/doc/railroad/canvas.h"

// The pen is at the track's entry.
void draw_track(Pen pen, const Track *track);

#endif
