/**
 * A move of the tables, or a lookahead state. Its lists are linked, as most are empty. It uses
 * no lambda, since a JVM takes longer to link its first than to parse a small file.
 */
static final class Move {
    /** A list of codes or frames. The empty one is null. */
    record Chain(int value, Chain rest) {}

    /** A type beside those of moves: {@link #next} chooses by the token after. */
    static final int LOOK = -1;

    static final int MOST_STEPS = mostSteps();
    static final int MOST_FRAMES = mostFrames();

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
        frames = framesOf(move);
        beforeSkips = marksOf(Tables.MOVE_STEPS[move], skipsStep);
        afterSkips = marksOf(skipsStep, tokenStep);
        token = tokenStep < end ? Codes.code(TAG_TOKEN, 0, Tables.STEP_LABEL[tokenStep]) : 0;
        afterToken = marksOf(tokenStep + 1, end);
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

    /** The codes of steps that are no tokens. */
    private static Chain marksOf(int firstStep, int end) {
        Chain marks = null;
        for (int step = end - 1; step >= firstStep; step--) {
            int tag = tagOfStep(Tables.STEP_TAG[step]);
            int code = Codes.code(tag, Tables.STEP_RULE[step], Tables.STEP_LABEL[step]);
            marks = new Chain(code, marks);
        }
        return marks;
    }

    private static Chain framesOf(int move) {
        Chain frames = null;
        for (int i = Tables.MOVE_FRAMES[move + 1] - 1; i >= Tables.MOVE_FRAMES[move]; i--) {
            frames = new Chain(Tables.FRAMES[i], frames);
        }
        return frames;
    }

    private static Move[] unpackChoices() {
        var moves = new Move[Tables.MOVE_TYPE.length];
        for (int i = 0; i < moves.length; i++) {
            moves[i] = new Move(Tables.MOVE_TYPE[i], Tables.MOVE_NEXT[i], i);
        }
        var choices = new Move[Tables.CHOICES.length];
        for (int i = 0; i < choices.length; i++) {
            int index = Tables.CHOICES[i] / CHOICE_TYPES;
            int type = Tables.CHOICES[i] % CHOICE_TYPES;
            if (type == CHOICE_LOOKAHEAD) {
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
        for (int cell = 0; cell < dense.length; cell++) {
            dense[cell] = lookUp(cell / width, cell % width);
        }
        return dense;
    }

    private static int mostSteps() {
        int most = 0;
        for (int move = 0; move < Tables.MOVE_TYPE.length; move++) {
            most = Math.max(most, Tables.MOVE_STEPS[move + 1] - Tables.MOVE_STEPS[move]);
        }
        return most;
    }

    private static int mostFrames() {
        int most = 0;
        for (int move = 0; move < Tables.MOVE_TYPE.length; move++) {
            most = Math.max(most, Tables.MOVE_FRAMES[move + 1] - Tables.MOVE_FRAMES[move]);
        }
        return most;
    }
}
