// A railroad diagram as a tree of tracks. Each track has one entry on its left and one exit on its
// right, which may lie lower. translate.c builds the tree, layout.c sizes it, draw.c draws it.
#ifndef PARSUNA_EMIT_DOC_RAILROAD_TRACK_H
#define PARSUNA_EMIT_DOC_RAILROAD_TRACK_H

#include "emit/doc/railroad/label.h"

typedef enum TrackKind {
    TRACK_BOX,      // The label.
    TRACK_SEQUENCE, // The parts, one after another. With none, it is a bare rail.
    TRACK_CHOICE,   // One of the parts, or none of them if it has a bypass.
    TRACK_LOOP,     // The first part, and back through the second. The label is a caption.
    TRACK_FRAME,    // The one part, in a frame whose caption is the label.
} TrackKind;

typedef enum BoxStyle {
    BOX_RULE,
    BOX_TOKEN,
    BOX_LITERAL,
    BOX_CLASS, // One character out of many.
    BOX_PROSE,
    BOX_CUT,
    BOX_NOTE, // Matches nothing.
} BoxStyle;

// In pixels. Diagrams stay on whole pixels, so that they are sharp and the same on every machine.
enum {
    TRACK_RADIUS = 8,
    TRACK_BEND = 2 * TRACK_RADIUS, // What a rail needs to move aside and run on.
    TRACK_GAP = 14,                // Along a rail, between two tracks.
    TRACK_CLEARANCE = 10,          // Across rails, between two tracks.
    TRACK_FORK = TRACK_BEND + 4,   // From the side of a choice to its alternatives.
    TRACK_INSET = 16,              // From the side of a loop or a frame to what is in it.
};

// The y axis points down.
typedef struct Point {
    int x, y;
} Point;

typedef struct Track Track;
typedef VEC(Track *) Tracks;

struct Track {
    TrackKind kind;
    Tracks parts;
    Label label;
    bool has_bypass; // TRACK_CHOICE

    // TRACK_BOX
    BoxStyle style;
    Link link;
    const char *tooltip; // NULL for none.

    // Set by the layout. Each y is measured from the entry.
    Point origin; // The entry, from the entry of the track that this is a part of.
    int width;
    int top, exit, bottom;
    bool starts_run; // This part begins a new row of a sequence, or a new column of a choice.
    int back_y;      // For a part that begins a row: where the rail runs back to it.
    bool is_grid;    // A choice that is set in columns.
};

Track *track_new(Arena *arena, TrackKind kind);

// A new track with `part` as its first part.
Track *track_wrap(Arena *arena, TrackKind kind, Track *part);
Track *track_box(BoxStyle style, Phrase label);

bool track_is_bare(const Track *track);

// Where a part's exit is, from the entry of the track that it is a part of.
Point track_end(const Track *part);

// The index after the row or column that begins with the part at `first`.
size_t track_run_end(const Track *track, size_t first);

#endif
