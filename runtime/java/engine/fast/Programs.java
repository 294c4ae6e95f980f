/**
 * The moves, laid out for the fast path. Each is a run of numbers in {@link #CODE}, in which a list
 * of codes or frames ends with a negative number:
 *
 * <pre>
 * marks RETURN
 * marks JUMP next frames END
 * marks TAKE marks END token marks END next frames END
 * </pre>
 *
 * <p>Skips go where {@link #TAKE} stands.
 */
final class Programs {
    static final int END = -1;
    static final int RETURN = -2;
    static final int JUMP = -3;
    static final int TAKE = -4;

    /** In the place of a program: an error, or a trial. */
    static final int NONE = 0;

    static final int MOST_STEPS = longestRun(Tables.MOVE_STEPS);
    static final int MOST_FRAMES = longestRun(Tables.MOVE_FRAMES);
    static final int MOST_MODE_PUSHES = longestRun(Tables.TOKEN_PUSHES);

    private static final int MAX_DENSE_CELLS = 1 << 18;

    /** By move. */
    private static final int[] STARTS = new int[Tables.MOVE_TYPE.length];
    static final int[] CODE = layOutMoves();
    /** By state and token, or null if that would be large. */
    private static final int[] DENSE = expandRows();

    private Programs() {}

    /** Where the move for a token starts, or {@link #NONE}, or the complement of a look's row. */
    static int find(int state, int kind) {
        return DENSE != null ? DENSE[state * Tables.TOKEN_COUNT + kind] : lookUp(state, kind);
    }

    private static int lookUp(int state, int kind) {
        int choice = Moves.choice(state, kind);
        int index = Moves.choiceIndex(choice);
        if (Moves.choiceType(choice) == Moves.LOOK) {
            return ~index;
        }
        return Moves.choiceType(choice) == Moves.MOVE ? STARTS[index] : NONE;
    }

    private static int[] expandRows() {
        long cells = (long) Tables.STATE_ROW.length * Tables.TOKEN_COUNT;
        if (cells > MAX_DENSE_CELLS) {
            return null;
        }
        var dense = new int[(int) cells];
        for (int cell = 0; cell < dense.length; cell++) {
            dense[cell] = lookUp(cell / Tables.TOKEN_COUNT, cell % Tables.TOKEN_COUNT);
        }
        return dense;
    }

    private static int[] layOutMoves() {
        var code = new IntStack();
        code.push(END);
        for (int move = Moves.NONE + 1; move < STARTS.length; move++) {
            STARTS[move] = code.size;
            layOutSteps(move, code);
            if (!Moves.returns(move)) {
                code.push(Tables.MOVE_NEXT[move]);
                code.pushAll(Tables.FRAMES, Tables.MOVE_FRAMES[move], Tables.MOVE_FRAMES[move + 1]);
                code.push(END);
            }
        }
        return Arrays.copyOf(code.items, code.size);
    }

    private static void layOutSteps(int move, IntStack code) {
        for (int step = Tables.MOVE_STEPS[move]; step < Tables.MOVE_STEPS[move + 1]; step++) {
            if (Moves.takes(move) && step == Tables.MOVE_SKIPS[move]) {
                code.push(TAKE);
            }
            if (Codes.tag(Moves.STEP_CODES[step]) == Codes.TOKEN) {
                code.push(END);
            }
            code.push(Moves.STEP_CODES[step]);
        }
        code.push(Moves.takes(move) ? END : Moves.returns(move) ? RETURN : JUMP);
    }

    private static int longestRun(int[] starts) {
        int longest = 0;
        for (int i = 1; i < starts.length; i++) {
            longest = Math.max(longest, starts[i] - starts[i - 1]);
        }
        return longest;
    }
}
