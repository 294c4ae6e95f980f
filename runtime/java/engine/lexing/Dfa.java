/** The lexer's automaton, which runs over classes of codepoints. */
final class Dfa {
    static final int DEAD = 0;

    private static final int BYTE_BITS = 8;
    /** By state and byte. A byte that is not ASCII leads nowhere: it must be decoded. */
    private static final char[] BYTE_STEPS = expandSteps();

    private Dfa() {}

    static boolean isModal(int kind) {
        return (Tables.TOKEN_FLAGS[kind] & Codes.FLAG_MODAL) != 0;
    }

    /** The step on a codepoint, or on {@link Input#END}. */
    static int step(int state, int codepoint) {
        return Tables.SCAN_NEXT[state * Tables.CLASS_COUNT + classOf(codepoint)];
    }

    /** The step on an ASCII byte. Any other gives {@link #DEAD}. */
    static int stepOnByte(int state, byte next) {
        return BYTE_STEPS[state << BYTE_BITS | next & 0xFF];
    }

    /** Gives back the codepoints that an accepting state has read past its token. */
    static int tokenEnd(int state, Window window, int start, int scanEnd) {
        int end = scanEnd;
        for (int back = Tables.SCAN_BACK[state]; back > 0; back--) {
            end -= window.encoding.lastSize(window.bytes, start, end);
        }
        return end;
    }

    private static int classOf(int codepoint) {
        if (codepoint == Input.END) {
            return Tables.CLASS_COUNT - 1;
        }
        if (codepoint < Tables.ASCII_CLASS.length) {
            return Tables.ASCII_CLASS[codepoint];
        }
        int found = Arrays.binarySearch(Tables.RANGE_START, codepoint);
        return Tables.RANGE_CLASS[found >= 0 ? found : ~found - 1];
    }

    private static char[] expandSteps() {
        var steps = new char[Tables.SCAN_ACCEPT.length << BYTE_BITS];
        for (int state = 0; state < Tables.SCAN_ACCEPT.length; state++) {
            for (int ascii = 0; ascii < Tables.ASCII_CLASS.length; ascii++) {
                steps[state << BYTE_BITS | ascii] = (char) step(state, ascii);
            }
        }
        return steps;
    }
}
