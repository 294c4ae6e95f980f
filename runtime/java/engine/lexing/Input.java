/**
 * The bytes of the input. A stream is read only for a byte that is needed, so that where a parser
 * stops does not depend on how its input is split.
 */
final class Input {
    /** In the place of a byte, at the end of input. */
    static final int END = -1;

    private static final int READ_SIZE = 32 * 1024;
    private static final int MAX_READ_SIZE = 1024 * 1024;
    private static final int MAX_WINDOW = Integer.MAX_VALUE - 8;

    Window window;
    /** For a tree: a new window begins where the old one did. */
    boolean keepsAll;

    private final Output output;
    private final int maxHeldBytes;
    /** Null once there is nothing more to read. */
    private InputStream stream;
    /** The bytes before this offset have been read. */
    private long end;
    /** Where the window's text begins, which is after a byte-order mark. */
    private long start;

    Input(Window window, InputStream stream, Output output, int maxHeldBytes) {
        this.window = window;
        this.stream = stream;
        this.output = output;
        this.maxHeldBytes = maxHeldBytes;
        end = window.bytes.length;
    }

    boolean isWhole() {
        return stream == null;
    }

    /** Where an offset lies in the window. */
    int indexOf(long offset) {
        return (int) (offset - window.start);
    }

    /** The bytes before this offset are at hand, and within the limit. */
    long readableEnd() {
        return Math.min(end, output.hold + maxHeldBytes);
    }

    int byteAt(long offset) {
        while (offset >= end) {
            if (isWhole()) {
                return END;
            }
            read();
        }
        if (offset >= readableEnd()) {
            throw new Stop(Status.BUFFER_LIMIT);
        }
        return window.bytes[indexOf(offset)] & 0xFF;
    }

    /** The size of the codepoint at an offset, or 0 at the end of input. */
    int sizeAt(long offset) {
        int lead = byteAt(offset);
        int size = lead == END ? 0 : Utf8.announcedSize(lead);
        for (int i = 1; i < size; i++) {
            if (!Utf8.continues(lead, i, byteAt(offset + i))) {
                return 1;
            }
        }
        return size;
    }

    /** The value of a codepoint whose size is known, or {@link #END}. */
    int codepointAt(long offset, int size) {
        if (size == 0) {
            return END;
        }
        int at = indexOf(offset);
        return window.bytes[at] >= 0 ? window.bytes[at] : Utf8.decode(window.bytes, at, size);
    }

    /** Returns the size of the UTF-8 byte-order mark, if there is one. Another mark is a stop. */
    int skipByteOrderMark() {
        if (beginsWith(0xFF, 0xFE) || beginsWith(0xFE, 0xFF) || beginsWith(0, 0, 0xFE, 0xFF)) {
            throw new Stop(Status.BAD_ENCODING);
        }
        if (!beginsWith(0xEF, 0xBB, 0xBF)) {
            return 0;
        }
        window = window.afterMark(3);
        start = 3;
        return 3;
    }

    private boolean beginsWith(int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (byteAt(i) != mark[i]) {
                return false;
            }
        }
        return true;
    }

    private void read() {
        if (window.bytes.length - indexOf(end) < READ_SIZE / 2) {
            moveWindow();
        }
        int room = Math.min(window.bytes.length - indexOf(end), MAX_READ_SIZE);
        try {
            int count = stream.read(window.bytes, indexOf(end), room);
            if (count < 0) {
                stream = null;
            } else {
                end += count;
            }
        } catch (IOException error) {
            throw new Stop(Status.READ_ERROR, error);
        }
    }

    /** Leaves as much room as there are bytes to move, so that moving them stays linear. */
    private void moveWindow() {
        start = keepsAll ? start : output.start;
        long kept = end - start;
        if (kept > MAX_WINDOW - READ_SIZE) {
            throw new Stop(Status.NO_MEMORY);
        }
        long capacity = Math.min(kept + Math.max(kept, 2 * READ_SIZE), MAX_WINDOW);
        window = window.movedTo(indexOf(start), indexOf(end), (int) capacity);
    }
}
