/**
 * Where long scans came to nothing. Without this memory, a file full of comments that are never
 * closed would be scanned to its end once for each of them.
 */
final class DeadEnds {
    /** One is noted, and looked for, at the first codepoint boundary in each stretch this long. */
    static final int STRIDE = 32;

    /** No dead end lies past this offset. */
    long horizon;

    private Map<Long, Cause> causes = new HashMap<>();
    /** All are forgotten when the parser gets here, so that they do not grow with the input. */
    private long expiry;

    /** Whether a codepoint of this size, which ends at the offset, is the first of its stretch. */
    static boolean isCheckpoint(long offset, int size) {
        return offset % STRIDE < size;
    }

    void add(int state, long offset, Cause cause, long scanEnd) {
        if (causes.isEmpty()) {
            expiry = scanEnd;
        }
        causes.put(key(state, offset), cause);
        horizon = Math.max(horizon, offset);
    }

    /** Returns null unless a scan is known to match nothing from here. */
    Cause find(int state, long offset) {
        return offset > horizon ? null : causes.get(key(state, offset));
    }

    void expire(long offset) {
        if (offset > expiry && !causes.isEmpty()) {
            causes = new HashMap<>();
            horizon = 0;
        }
    }

    private static long key(int state, long offset) {
        return (long) state << 48 | offset / STRIDE;
    }
}
