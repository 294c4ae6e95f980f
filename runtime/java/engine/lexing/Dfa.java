/** The lexer's automaton, which runs over classes of codepoints. */
final class Dfa {
    static final int DEAD = 0;
    static final int ASCII_COUNT = 128;

    private Dfa() {}

    static boolean isModal(int kind) {
        return (Tables.TOKEN_FLAGS[kind] & Codes.FLAG_MODAL) != 0;
    }

    /** The step on a codepoint, or on {@link Input#END}. */
    static int step(int state, int codepoint) {
        return Tables.SCAN_NEXT[state * Tables.CLASS_COUNT + classOf(codepoint)];
    }

    /** Gives back the codepoints that an accepting state has read past its token. */
    static int tokenEnd(int state, byte[] bytes, int start, int scanEnd) {
        int end = scanEnd;
        for (int back = Tables.SCAN_BACK[state]; back > 0; back--) {
            end -= Utf8.lastSize(bytes, start, end);
        }
        return end;
    }

    private static int classOf(int codepoint) {
        if (codepoint == Input.END) {
            return Tables.CLASS_COUNT - 1;
        }
        if (codepoint < ASCII_COUNT) {
            return Tables.ASCII_CLASS[codepoint];
        }
        int found = Arrays.binarySearch(Tables.RANGE_START, codepoint);
        return Tables.RANGE_CLASS[found >= 0 ? found : ~found - 1];
    }
}
