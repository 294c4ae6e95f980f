/**
 * The parser's automaton. A state and a token give a <i>choice</i>, which leads to a <i>move</i>: a
 * run of Enters, Exits and pushes that ends by taking the token, returning or jumping.
 */
final class Moves {
    /** The move that fails. */
    static final int NONE = 0;
    /** The state at the bottom of the stack. It takes only the end of input. */
    static final int END_STATE = 0;

    // The types of moves.
    static final int TAKE = 1;
    static final int RETURN = 2;

    // The types of choices: a move, or a row for the token after.
    static final int MOVE = 0;
    static final int LOOK = 1;

    private static final int CHOICE_TYPES = 4;

    /** The code of each step's event. That of a token lacks its kind. */
    static final int[] STEP_CODES = codeSteps();

    private Moves() {}

    static int choiceType(int choice) {
        return choice & CHOICE_TYPES - 1;
    }

    static int choiceIndex(int choice) {
        return choice / CHOICE_TYPES;
    }

    static boolean needsLookahead(int state) {
        return Tables.STATE_ROW[state] != 0;
    }

    /** The choice in a state, or in the row of a look. */
    static int choice(int state, int kind) {
        int cell = Tables.STATE_ROW[state] + kind;
        boolean isListed = needsLookahead(state) && Tables.ROW_TOKEN[cell] == kind + 1;
        return Tables.CHOICES[Tables.STATE_CHOICES[state] + (isListed ? Tables.ROW_SLOT[cell] : 0)];
    }

    static boolean takes(int move) {
        return Tables.MOVE_TYPE[move] == TAKE;
    }

    static boolean returns(int move) {
        return Tables.MOVE_TYPE[move] == RETURN;
    }

    /** The move of a state that can only return. Its Exits are final with no more input. */
    static int forcedReturn(int state) {
        if (needsLookahead(state)) {
            return NONE;
        }
        int move = choiceIndex(choice(state, Codes.EOF));
        return returns(move) ? move : NONE;
    }

    /** The first move of the shortest way from a state to the end of its rule. */
    static int ending(int state) {
        return Tables.REPAIR_MOVE[Tables.STATE_ENDING[state]];
    }

    static boolean needsToken(int state) {
        return takes(ending(state));
    }

    private static int[] codeSteps() {
        int[] tags = {
                Codes.ENTER, Codes.EXIT, Codes.TOKEN,
                // @if left
                Codes.WRAP, Codes.ENTER, Codes.EXIT,
                // @end
        };
        var codes = new int[Tables.STEP_TAG.length];
        for (int step = 0; step < codes.length; step++) {
            int tag = tags[Tables.STEP_TAG[step]];
            int kind = tag == Codes.TOKEN ? 0 : Tables.STEP_RULE[step];
            codes[step] = Codes.code(tag, kind, Tables.STEP_LABEL[step]);
        }
        return codes;
    }
}
