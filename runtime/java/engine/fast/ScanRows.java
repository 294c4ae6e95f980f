/**
 * The lexer's steps on ASCII, laid out so that one load gives all that a scan needs. A state is the
 * index of its row. A negative step ends the scan, and tells how.
 */
final class ScanRows {
    /** In a step that ends the scan: its byte is part of the token. */
    static final int TAKES_BYTE = 1;
    static final int IS_SKIP = 2;
    /** The state has read past the end of its token. */
    static final int HAS_OVERRUN = 4;

    private static final int KIND_SHIFT = 3;
    private static final int ROW_SHIFT = 7;

    static final int[] STEPS = layOutSteps();

    private ScanRows() {}

    static int rowOf(int state) {
        return state << ROW_SHIFT;
    }

    static int stateOf(int row) {
        return row >>> ROW_SHIFT;
    }

    /** The token of a step that ends the scan, or 0 if the state accepts none. */
    static int kindOf(int ending) {
        return ending << 1 >>> KIND_SHIFT + 1;
    }

    /** The step on any codepoint. It never has {@link #TAKES_BYTE}. */
    static int stepOn(int row, int codepoint) {
        int next = Dfa.step(stateOf(row), codepoint);
        return next == Dfa.DEAD ? endingIn(stateOf(row)) : rowOf(next);
    }

    private static int endingIn(int state) {
        int kind = Tables.SCAN_ACCEPT[state];
        int skip = Tables.isSkipKind(kind) ? IS_SKIP : 0;
        int overrun = Tables.SCAN_BACK[state] > 0 ? HAS_OVERRUN : 0;
        return Integer.MIN_VALUE | kind << KIND_SHIFT | skip | overrun;
    }

    private static int layOutStep(int state, int ascii) {
        int next = Dfa.step(state, ascii);
        boolean isLast = next != Dfa.DEAD && Tables.SCAN_IS_LAST[next] != 0;
        return isLast && Tables.SCAN_BACK[next] == 0 ? endingIn(next) | TAKES_BYTE
                                                     : stepOn(rowOf(state), ascii);
    }

    private static int[] layOutSteps() {
        var steps = new int[rowOf(Tables.SCAN_ACCEPT.length)];
        Arrays.setAll(steps, cell -> layOutStep(stateOf(cell), cell % Dfa.ASCII_COUNT));
        return steps;
    }
}
