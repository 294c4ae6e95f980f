/** A move of the tables, or a lookahead state. Its lists are linked, as most are empty. */
static final class Move {
    /** A list of codes or frames. The empty one is null. */
    record Chain(int value, Chain rest) {}

    /** A type beside those of moves: {@link #next} chooses by the token after. */
    static final int LOOK = -1;

    static final int MOST_STEPS = longest(move -> Tables.MOVE_STEPS[move]);
    static final int MOST_FRAMES = longest(move -> Tables.MOVE_FRAMES[move]);

    /** Stands for an error, and for all else that is left to the engine. */
    static final Move NONE = new Move(MOVE_FAIL, 0, NO_MOVE);

    private static final int MAX_DENSE_CELLS = 1 << 18;

    /** One for each item of the table of choices. */
    private static final Move[] BY_CHOICE = unpackChoices();
    /** By state and token, or null if that would be large. */
    private static final Move[] DENSE = expandRows();

    final int type;
    final int next;
    final Chain frames;

    // The events, in order: the skips come between the first two lists.
    final Chain beforeSkips;
    final Chain afterSkips;
    /** A code that lacks its kind. */
    final int token;
    final Chain afterToken;

    private Move(int type, int next, int move) {
        int end = Tables.MOVE_STEPS[move + 1];
        int skipsStep = type == MOVE_TAKE || type == MOVE_JUMP ? Tables.MOVE_SKIPS[move] : end;
        int tokenStep = type == MOVE_TAKE ? Tables.MOVE_TOKEN[move] : end;
        this.type = type;
        this.next = next;
        frames = chain(
                i -> Tables.FRAMES[i], Tables.MOVE_FRAMES[move], Tables.MOVE_FRAMES[move + 1]);
        beforeSkips = chain(Move::codeOfMark, Tables.MOVE_STEPS[move], skipsStep);
        afterSkips = chain(Move::codeOfMark, skipsStep, tokenStep);
        token = tokenStep < end ? Codes.code(TAG_TOKEN, 0, Tables.STEP_LABEL[tokenStep]) : 0;
        afterToken = chain(Move::codeOfMark, tokenStep + 1, end);
    }

    static Move find(int state, int kind) {
        return DENSE != null ? DENSE[state * Tables.TOKEN_COUNT + kind] : lookUp(state, kind);
    }

    private static Move lookUp(int state, int kind) {
        int row = Tables.STATE_ROW[state];
        boolean isListed = row != 0 && Tables.ROW_TOKEN[row + kind] == kind + 1;
        int slot = isListed ? Tables.ROW_SLOT[row + kind] : 0;
        return BY_CHOICE[Tables.STATE_CHOICES[state] + slot];
    }

    /** A mark is an event with no width. */
    private static int codeOfMark(int step) {
        int tag = tagOfStep(Tables.STEP_TAG[step]);
        return Codes.code(tag, Tables.STEP_RULE[step], Tables.STEP_LABEL[step]);
    }

    private static Chain chain(IntUnaryOperator valueAt, int from, int to) {
        Chain chain = null;
        for (int i = to - 1; i >= from; i--) {
            chain = new Chain(valueAt.applyAsInt(i), chain);
        }
        return chain;
    }

    private static Move[] unpackChoices() {
        var moves = new Move[Tables.MOVE_TYPE.length];
        Arrays.setAll(moves, i -> new Move(Tables.MOVE_TYPE[i], Tables.MOVE_NEXT[i], i));
        var choices = new Move[Tables.CHOICES.length];
        for (int i = 0; i < choices.length; i++) {
            int index = Tables.CHOICES[i] / CHOICE_TYPES;
            int type = Tables.CHOICES[i] % CHOICE_TYPES;
            if (type == CHOICE_LOOK) {
                choices[i] = new Move(LOOK, index, NO_MOVE);
            } else {
                choices[i] = type == CHOICE_MOVE ? moves[index] : NONE;
            }
        }
        return choices;
    }

    private static Move[] expandRows() {
        int width = Tables.TOKEN_COUNT;
        if (Tables.STATE_ROW.length > MAX_DENSE_CELLS / width) {
            return null;
        }
        var dense = new Move[Tables.STATE_ROW.length * width];
        Arrays.setAll(dense, cell -> lookUp(cell / width, cell % width));
        return dense;
    }

    /** The longest list that any move has in a table, given where each move's list starts. */
    private static int longest(IntUnaryOperator startOf) {
        int longest = 0;
        for (int move = 0; move < Tables.MOVE_TYPE.length; move++) {
            longest =
                    Math.max(longest, startOf.applyAsInt(move + 1) - startOf.applyAsInt(move));
        }
        return longest;
    }
}
