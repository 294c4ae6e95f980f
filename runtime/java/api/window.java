// @include package.in

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of the input. Its bytes are never overwritten, so an event can keep it, and make its
 * text and positions when it is asked, in any order and in any thread.
 */
final class Window {
    private static final int CHECKPOINT_STRIDE = 256;
    private static final int REPLACEMENT = 0xFFFD;

    /** {@code at} is an index into the bytes, and {@code index} one into the source string. */
    private record Place(int at, int line, int column, int index) {}

    private static final Place BEGINNING = new Place(0, 1, 1, 0);

    final byte[] bytes;
    /** The offset of the first byte. */
    final long start;

    /** Null unless the input is a string. */
    private final String source;
    private final Place first;
    /** The first codepoint boundary of each stride, as far as they have been needed. */
    private final List<Place> checkpoints = new ArrayList<>();
    /** Threads may race for it, since any place will do. */
    private Place latest;

    private Window(byte[] bytes, long start, String source, Place first) {
        this.bytes = bytes;
        this.start = start;
        this.source = source;
        this.first = first;
    }

    static Window of(byte[] bytes) {
        return new Window(bytes, 0, null, BEGINNING);
    }

    /** A lone surrogate counts as U+FFFD, which keeps the indexes as they are. */
    static Window of(String source) {
        String whole = source;
        if (hasLoneSurrogate(source)) {
            int[] codepoints = source.codePoints()
                                       .map(each -> isSurrogate(each) ? REPLACEMENT : each)
                                       .toArray();
            whole = new String(codepoints, 0, codepoints.length);
        }
        return new Window(whole.getBytes(StandardCharsets.UTF_8), 0, source, BEGINNING);
    }

    private static boolean hasLoneSurrogate(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isSurrogate(text.charAt(i)) && isSurrogate(text.codePointAt(i++))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSurrogate(int codepoint) {
        return codepoint >= Character.MIN_SURROGATE && codepoint <= Character.MAX_SURROGATE;
    }

    /** The same bytes, of which the first are a byte-order mark, which takes no column. */
    Window afterByteOrderMark(int size) {
        return new Window(bytes, start, source, new Place(size, 1, 1, 1));
    }

    /** A new window that begins with the bytes [from, to) of this one. */
    Window movedTo(int from, int to, int capacity) {
        var moved = new byte[capacity];
        System.arraycopy(bytes, from, moved, 0, to - from);
        Place known = latest != null && latest.at <= from ? latest : first;
        Place place = count(known, from, from);
        return new Window(moved, start + from, null, new Place(0, place.line, place.column, 0));
    }

    Pos pos(int at) {
        Place place = locate(at);
        return new Pos(start + at, place.line, place.column);
    }

    /** The index into the source string, or -1 if there is none. */
    int index(int at) {
        if (source == null) {
            return -1;
        }
        return isAsciiString() ? at : locate(at).index;
    }

    String text(int from, int to) {
        if (isAsciiString()) {
            return source.substring(from, to);
        }
        var text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        boolean mayBeAltered = source != null && text.indexOf(REPLACEMENT) >= 0;
        return mayBeAltered ? source.substring(index(from), index(to)) : text;
    }

    private boolean isAsciiString() {
        return source != null && source.length() == bytes.length;
    }

    private Place locate(int at) {
        Place place = latest;
        if (place == null || place.at > at || at - place.at > CHECKPOINT_STRIDE) {
            place = checkpointBefore(at);
        }
        if (place.at < at) {
            place = count(place, at, at);
        }
        latest = place;
        return place;
    }

    private synchronized Place checkpointBefore(int at) {
        int wanted = (at - first.at) / CHECKPOINT_STRIDE;
        for (int next = checkpoints.size(); next <= wanted; next++) {
            Place previous = next == 0 ? first : checkpoints.get(next - 1);
            checkpoints.add(count(previous, first.at + next * CHECKPOINT_STRIDE, at));
        }
        return checkpoints.get(wanted);
    }

    /** Counts up to the first boundary at or after the goal. {@code boundary} is a later one. */
    private Place count(Place from, int goal, int boundary) {
        int at = from.at;
        int line = from.line;
        int columnBias = from.column - at;
        int indexBias = from.index - at;
        while (at < goal) {
            if (bytes[at] >= 0) {
                if (bytes[at++] == '\n') {
                    line++;
                    columnBias = 1 - at;
                }
            } else {
                int size = Utf8.firstSize(bytes, at, boundary);
                at += size;
                columnBias -= size - 1;
                indexBias -= size - (size == Utf8.MAX_SIZE ? 2 : 1);
            }
        }
        return new Place(at, line, at + columnBias, at + indexBias);
    }
}
