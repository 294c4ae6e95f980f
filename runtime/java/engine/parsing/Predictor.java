/** Chooses moves by the lookahead. */
final class Predictor {
    private final Machine machine;
    // @if trials
    private final Trials trials;
    // @end

    Predictor(Machine machine) {
        this.machine = machine;
        // @if trials
        trials = new Trials(machine, this);
        // @end
    }

    /** Plans the moves that take the first token of the lookahead. Returns false at an error. */
    boolean planToken() {
        machine.startPlan();
        int move;
        do {
            move = decide(machine.planned, 0);
            if (move == Moves.NONE) {
                return false;
            }
            machine.planMove(move);
        } while (!Moves.takes(move));
        return true;
    }

    /** The move from a configuration whose next token is the one at {@code index}. */
    int decide(Configuration from, int index) {
        int choice = lookUp(from.state, index);
        for (int ahead = index + 1; Moves.choiceType(choice) == Moves.LOOK; ahead++) {
            choice = lookUp(Moves.choiceIndex(choice), ahead);
        }
        // @if trials
        if (Moves.choiceType(choice) != Moves.MOVE) {
            return trials.settle(from, index);
        }
        // @end
        return Moves.choiceIndex(choice);
    }

    /** The choice in a state or a look's row. The token is lexed only if it has a say. */
    int lookUp(int state, int index) {
        int kind = Moves.needsLookahead(state) ? machine.lookahead.peek(index).kind : Codes.EOF;
        return Moves.choice(state, kind);
    }
}
