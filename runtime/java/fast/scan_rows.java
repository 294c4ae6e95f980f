/**
 * The lexer's steps on ASCII, laid out so that one load gives all that a scan needs. A state is
 * the index of its row. A negative step ends the scan: its complement is an <i>ending</i>,
 * which holds a kind and these flags.
 */
static final class ScanRows {
    /** The step's byte is part of the token. */
    static final int TAKES_BYTE = 1;
    static final int IS_SKIP = 2;
    // @if token_lookahead
    /** The state has read past the end of its token. */
    static final int HAS_OVERRUN = 4;
    // @end

    private static final int KIND_SHIFT = 3;
    private static final int ROW_SHIFT = 7;
    private static final int DEAD_STATE = 0;

    static final int[] STEPS = layOutSteps();

    private ScanRows() {}

    static int firstRow(int mode) {
        return rowOf(Tables.MODE_START[mode]);
    }

    static int stateOf(int row) {
        return row >>> ROW_SHIFT;
    }

    /** It is 0 if the scan ended in a state that accepts nothing. */
    static int kindOf(int ending) {
        return ending >>> KIND_SHIFT;
    }

    /** The step on any codepoint. It never has {@link #TAKES_BYTE}. */
    static int stepOn(int row, Codepoint codepoint) {
        int next = nextScanState(stateOf(row), codepoint);
        return next == DEAD_STATE ? ~endingIn(stateOf(row)) : rowOf(next);
    }

    private static int rowOf(int state) {
        return state << ROW_SHIFT;
    }

    private static int endingIn(int state) {
        int kind = Tables.SCAN_ACCEPT[state];
        int flags = Tables.isSkipKind(kind) ? IS_SKIP : 0;
        // @if token_lookahead
        flags |= Tables.SCAN_BACK[state] > 0 ? HAS_OVERRUN : 0;
        // @end
        return kind << KIND_SHIFT | flags;
    }

    private static int layOutStep(int row, int ascii) {
        int step = stepOn(row, new Codepoint(ascii, 1));
        boolean isLast = step > 0 && Tables.SCAN_IS_LAST[stateOf(step)] != 0;
        // @if token_lookahead
        isLast = isLast && Tables.SCAN_BACK[stateOf(step)] == 0;
        // @end
        return isLast ? ~(endingIn(stateOf(step)) | TAKES_BYTE) : step;
    }

    private static int[] layOutSteps() {
        var steps = new int[rowOf(Tables.SCAN_ACCEPT.length)];
        for (int cell = 0; cell < steps.length; cell++) {
            int row = rowOf(stateOf(cell));
            steps[cell] = layOutStep(row, cell - row);
        }
        return steps;
    }
}
