#include "emit/doc/railroad/layout.h"

enum {
    BOX_PADDING_X = 9,
    BOX_PADDING_Y = 4,
    NOTE_PADDING_X = 3,
    CAPTION_GAP = 5,
    CAPTION_ROOM = 24 * LABEL_COLUMN_WIDTH, // A caption widens its track to this, then wraps.
};

void layout_place(Track *whole, Track *part, Point origin) {
    part->origin = origin;
    whole->width = MAX_OF(whole->width, origin.x + part->width);
    whole->top = MIN_OF(whole->top, origin.y + part->top);
    whole->bottom = MAX_OF(whole->bottom, origin.y + part->bottom);
}

static void lay_out_box(Track *box, int room) {
    int padding = box->style == BOX_NOTE ? NOTE_PADDING_X : BOX_PADDING_X;
    label_wrap(&box->label, room - 2 * padding);
    box->width = box->label.width + 2 * padding;
    box->bottom = box->label.height / 2 + BOX_PADDING_Y;
    box->top = -box->bottom;
}

// Wraps the caption, and sets the width for it and for contents of `content_width`.
static void fit_caption(Track *track, int content_width, int room) {
    label_wrap(&track->label, MAX_OF(content_width, MIN_OF(room, CAPTION_ROOM)));
    track->width = MAX_OF(content_width, track->label.width) + 2 * TRACK_INSET;
}

static void place_centered(Track *whole, Track *part, int y) {
    layout_place(whole, part, (Point){(whole->width - part->width) / 2, y});
}

// The way back runs under the element, from right to left, and the caption is under that.
static void lay_out_loop(Track *loop, int room) {
    Track *element = loop->parts.items[0];
    Track *separator = loop->parts.items[1];
    lay_out_track(element, room);
    lay_out_track(separator, room - TRACK_RADIUS); // The rest is for the arrowhead.
    fit_caption(loop, MAX_OF(element->width, separator->width + TRACK_RADIUS), room);
    place_centered(loop, element, 0);
    loop->exit = element->exit;
    int clear_y = element->bottom + TRACK_CLEARANCE - separator->top;
    place_centered(loop, separator, MAX_OF(clear_y, loop->exit + TRACK_BEND));
    loop->bottom += loop->label.height > 0 ? CAPTION_GAP + loop->label.height : 0;
}

static void lay_out_frame(Track *frame, int room) {
    Track *content = frame->parts.items[0];
    lay_out_track(content, room);
    fit_caption(frame, content->width, room);
    place_centered(frame, content, 0);
    frame->exit = content->exit;
    frame->top -= frame->label.height + TRACK_CLEARANCE + CAPTION_GAP;
    frame->bottom += TRACK_CLEARANCE;
}

void lay_out_track(Track *track, int room) {
    switch (track->kind) {
    case TRACK_BOX:
        lay_out_box(track, room);
        break;
    case TRACK_SEQUENCE:
        lay_out_sequence(track, room);
        break;
    case TRACK_CHOICE:
        lay_out_choice(track, room);
        break;
    case TRACK_LOOP:
        lay_out_loop(track, room - 2 * TRACK_INSET);
        break;
    case TRACK_FRAME:
        lay_out_frame(track, room - 2 * TRACK_INSET);
        break;
    }
}
