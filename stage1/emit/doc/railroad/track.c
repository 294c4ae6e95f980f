#include "emit/doc/railroad/track.h"

Track *track_new(Arena *arena, TrackKind kind) {
    Track *track = ARENA_NEW(arena, Track);
    track->kind = kind;
    track->label.phrase.arena = arena;
    return track;
}

Track *track_wrap(Arena *arena, TrackKind kind, Track *part) {
    Track *track = track_new(arena, kind);
    VEC_PUSH(arena, &track->parts, part);
    return track;
}

Track *track_box(BoxStyle style, Phrase label) {
    Track *box = track_new(label.arena, TRACK_BOX);
    box->style = style;
    box->label.phrase = label;
    return box;
}

bool track_is_bare(const Track *track) {
    return track->kind == TRACK_SEQUENCE && track->parts.count == 0;
}

Point track_end(const Track *part) {
    return (Point){part->origin.x + part->width, part->origin.y + part->exit};
}

size_t track_run_end(const Track *track, size_t first) {
    size_t end = first + 1;
    while (end < track->parts.count && !track->parts.items[end]->starts_run) {
        end++;
    }
    return end;
}
