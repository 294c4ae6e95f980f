// Gives each track its size, and each part its place.
#ifndef PARSUNA_EMIT_DOC_RAILROAD_LAYOUT_H
#define PARSUNA_EMIT_DOC_RAILROAD_LAYOUT_H

#include "emit/doc/railroad/track.h"

// Fits the track into `room` pixels of width where it can. Each track is visited once.
void lay_out_track(Track *track, int room);

// The rest is shared by the files of the layout.

void lay_out_sequence(Track *sequence, int room);
void lay_out_choice(Track *choice, int room);

// Sets the part's entry, and grows the whole to hold the part.
void layout_place(Track *whole, Track *part, Point origin);

#endif
