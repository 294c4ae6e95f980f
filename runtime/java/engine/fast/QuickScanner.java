/** Scans the usual token: one that lies in the bytes at hand, and needs no falling back. */
final class QuickScanner {
    /** In the place of a kind: the engine must scan this. */
    static final int UNKNOWN = 0;

    /** Where the latest token ends, as an index into the window. */
    int end;

    private Window window;
    private byte[] bytes;
    private int limit;

    void open(Input input) {
        window = input.window;
        bytes = window.bytes;
        limit = input.indexOf(input.readableEnd());
    }

    /** Returns the kind of the token at an index of the window. */
    int scan(int startState, int start) {
        byte[] text = bytes;
        int last = limit;
        int state = startState;
        int at = start;
        while (at < last) {
            byte unit = text[at];
            int next = Dfa.stepOnByte(state, unit);
            if (next != Dfa.DEAD && next == state) {
                // No step of this loop waits for the one before it.
                do {
                    at++;
                } while (at < last && Dfa.stepOnByte(state, text[at]) == state);
            } else if (next != Dfa.DEAD) {
                state = next;
                at++;
            } else if (unit >= 0) {
                return accept(state, start, at);
            } else if (last - at >= Utf8.MAX_SIZE) {
                int size = window.encoding.firstSize(text, at, last);
                next = Dfa.step(state, Utf8.decode(text, at, size));
                if (next == Dfa.DEAD) {
                    return accept(state, start, at);
                }
                state = next;
                at += size;
            } else {
                break;
            }
        }
        return UNKNOWN;
    }

    private int accept(int state, int start, int scanEnd) {
        end = Dfa.tokenEnd(state, window, start, scanEnd);
        return Tables.SCAN_ACCEPT[state];
    }
}
