/** The bytes at hand, and the stream that has the rest. */
static final class Input {
    private static final int READ_SIZE = 32 * 1024;
    private static final int MAX_READ_SIZE = 1024 * 1024;
    private static final int MAX_WINDOW = Integer.MAX_VALUE - 8;

    Window window;
    /** For a tree: a new window begins where the old one did. */
    boolean keepsAll;
    IOException readError;
    /** Scans the tokens ahead of the parser, for the engine and for the fast path. */
    final FastScanner aheadScanner = new FastScanner();

    /** Null once there is nothing more to read. */
    private InputStream stream;
    /** Where the window's text begins, which is after a byte-order mark. */
    private long start;
    private long end;

    /** Without a stream, the window holds the whole input. */
    Input(Window window, InputStream stream) {
        this.window = window;
        this.stream = stream;
        end = window.bytes.length;
    }

    long end() {
        return end;
    }

    boolean isWhole() {
        return stream == null;
    }

    /** Where an offset lies in the window. */
    int indexOf(long offset) {
        return (int) (offset - window.start);
    }

    int byteAt(long offset) {
        return window.bytes[indexOf(offset)] & 0xFF;
    }

    void passByteOrderMark(int size) {
        window = window.afterByteOrderMark(size);
        start = size;
    }

    /** Reads on, or finds the end, and returns a status. The bytes before an offset may go. */
    int read(long keepFrom) {
        if (room() < READ_SIZE / 2 && !moveWindow(keepsAll ? start : keepFrom)) {
            return STATUS_NO_MEMORY;
        }
        try {
            int count =
                    stream.read(window.bytes, indexOf(end), Math.min(room(), MAX_READ_SIZE));
            if (count < 0) {
                stream = null;
            } else {
                end += count;
            }
            return STATUS_OK;
        } catch (IOException error) {
            readError = error;
            return STATUS_READ_ERROR;
        }
    }

    private int room() {
        return window.bytes.length - indexOf(end);
    }

    /** Leaves as much room as there are bytes to move, so that moving them stays linear. */
    private boolean moveWindow(long keepFrom) {
        long kept = end - keepFrom;
        if (kept > MAX_WINDOW - READ_SIZE) {
            return false;
        }
        long capacity = Math.min(kept + Math.max(kept, 2 * READ_SIZE), MAX_WINDOW);
        window = window.movedTo(indexOf(keepFrom), indexOf(end), (int) capacity);
        start = keepFrom;
        return true;
    }
}
