/**
 * The lexer's transitions on ASCII, laid out so that one load gives all that a scan needs. A
 * state is the index of its row. A negative transition ends the scan: its complement is an
 * <i>ending</i>, which holds a kind and these flags.
 */
static final class ScanRows {
    /** The transition's byte is part of the token. */
    static final int TAKES_BYTE = 1;
    static final int IS_SKIP = 2;
    // @if token_lookahead
    /** The state has read past the end of its token. */
    static final int HAS_OVERRUN = 4;
    // @end

    private static final int KIND_SHIFT = 3;
    private static final int ROW_SHIFT = 7;
    private static final int DEAD_STATE = 0;

    static final int[] TRANSITIONS = layOutRows();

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

    /** The transition on any codepoint. It never has {@link #TAKES_BYTE}. */
    static int transitionOn(int row, Codepoint codepoint) {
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

    /** The transition that leads to a state, on ASCII. */
    private static int transitionInto(int state) {
        boolean isLast = Tables.SCAN_IS_LAST[state] != 0;
        // @if token_lookahead
        isLast = isLast && Tables.SCAN_BACK[state] == 0;
        // @end
        return isLast ? ~(endingIn(state) | TAKES_BYTE) : rowOf(state);
    }

    private static void layOutRow(int[] transitions, int state) {
        int dying = ~endingIn(state);
        int row = rowOf(state);
        int firstCell = state * Tables.CLASS_COUNT;
        for (int ascii = 0; ascii < Tables.ASCII_CLASS.length; ascii++) {
            int next = Tables.SCAN_NEXT[firstCell + Tables.ASCII_CLASS[ascii]];
            transitions[row + ascii] = next == DEAD_STATE ? dying : transitionInto(next);
        }
    }

    private static int[] layOutRows() {
        var transitions = new int[rowOf(Tables.SCAN_ACCEPT.length)];
        for (int state = 0; state < Tables.SCAN_ACCEPT.length; state++) {
            layOutRow(transitions, state);
        }
        return transitions;
    }
}
