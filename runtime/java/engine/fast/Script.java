/** A move or a look, laid out for the fast path. Its lists are linked, as most are empty. */
final class Script {
    /** A list of codes or frames. The empty one is null. */
    record Chain(int value, Chain rest) {
        static Chain of(int[] values, int from, int to) {
            Chain chain = null;
            for (int i = to - 1; i >= from; i--) {
                chain = new Chain(values[i], chain);
            }
            return chain;
        }
    }

    /** A type beside those of moves: {@link #next} is the row for the token after. */
    static final int LOOK = -1;

    static final int MOST_STEPS = longest(Tables.MOVE_STEPS);
    static final int MOST_FRAMES = longest(Tables.MOVE_FRAMES);
    static final int MOST_MODE_PUSHES = longest(Tables.TOKEN_PUSHES);

    private static final int MAX_DENSE_CELLS = 1 << 18;

    private static final Script[] BY_MOVE = scriptMoves();
    /** By state and token, or null if that would be large. */
    private static final Script[] DENSE = expandRows();

    final int type;
    final int next;
    final Chain frames;

    // The events, in order: the skips come between the first two lists.
    final Chain beforeSkips;
    final Chain afterSkips;
    /** A code that lacks its kind. */
    final int token;
    final Chain afterToken;

    private Script(int type, int next, int move) {
        int end = Tables.MOVE_STEPS[move + 1];
        int skipsStep = type == Moves.TAKE ? Tables.MOVE_SKIPS[move] : end;
        int tokenStep = skipsStep;
        while (tokenStep < end && Codes.tag(Moves.STEP_CODES[tokenStep]) != Codes.TOKEN) {
            tokenStep++;
        }
        this.type = type;
        this.next = next;
        frames = Chain.of(Tables.FRAMES, Tables.MOVE_FRAMES[move], Tables.MOVE_FRAMES[move + 1]);
        beforeSkips = Chain.of(Moves.STEP_CODES, Tables.MOVE_STEPS[move], skipsStep);
        afterSkips = Chain.of(Moves.STEP_CODES, skipsStep, tokenStep);
        token = tokenStep < end ? Moves.STEP_CODES[tokenStep] : 0;
        afterToken = Chain.of(Moves.STEP_CODES, tokenStep + 1, end);
    }

    /** Returns null for an error or a trial. */
    static Script find(int state, int kind) {
        return DENSE != null ? DENSE[state * Tables.TOKEN_COUNT + kind] : lookUp(state, kind);
    }

    private static Script lookUp(int state, int kind) {
        int choice = Moves.choice(state, kind);
        int index = Moves.choiceIndex(choice);
        if (Moves.choiceType(choice) == Moves.LOOK) {
            return new Script(LOOK, index, Moves.NONE);
        }
        return Moves.choiceType(choice) == Moves.MOVE ? BY_MOVE[index] : null;
    }

    private static Script[] scriptMoves() {
        var scripts = new Script[Tables.MOVE_TYPE.length];
        for (int move = Moves.NONE + 1; move < scripts.length; move++) {
            scripts[move] = new Script(Tables.MOVE_TYPE[move], Tables.MOVE_NEXT[move], move);
        }
        return scripts;
    }

    private static Script[] expandRows() {
        long cells = (long) Tables.STATE_ROW.length * Tables.TOKEN_COUNT;
        if (cells > MAX_DENSE_CELLS) {
            return null;
        }
        var dense = new Script[(int) cells];
        Arrays.setAll(dense, cell -> lookUp(cell / Tables.TOKEN_COUNT, cell % Tables.TOKEN_COUNT));
        return dense;
    }

    private static int longest(int[] starts) {
        int longest = 0;
        for (int i = 1; i < starts.length; i++) {
            longest = Math.max(longest, starts[i] - starts[i - 1]);
        }
        return longest;
    }
}
