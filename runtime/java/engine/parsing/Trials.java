/**
 * Silent trials, for cuts. A trial does not depend on the rules that are open around it, so it runs
 * at most once from each token, and nested trials take polynomial time.
 */
final class Trials {
    private static final int MATCHED = -1;

    /** How a trial went: the tokens that it took before its fault, or {@link #MATCHED}. */
    record Verdict(int startState, int taken, Verdict previous) {}

    /** A choice, as far as the verdicts that are known can make it. */
    private static final class Decision {
        int move;
        /** If not 0, there is no move until the trial from this state has run. */
        int pendingState;
        /** The move of the failed trial that got furthest, and the tokens that it took. */
        int rival;
        int rivalTaken;
    }

    /** A trial that is under way. Its indexes are those of the lookahead. */
    private static final class Trial {
        final int startState;
        final int startIndex;
        /** The frames below this belong to outer trials. */
        final int floor;
        int state;
        int index;
        int furthest;

        Trial(int startState, int startIndex, int floor) {
            this.startState = startState;
            this.startIndex = startIndex;
            this.floor = floor;
            state = startState;
            index = startIndex;
            furthest = startIndex;
        }
    }

    private final Lookahead lookahead;
    private final Predictor predictor;
    private final ArrayDeque<Trial> open = new ArrayDeque<>();
    private final Configuration runner;
    private final Configuration probe;

    Trials(Machine machine, Predictor predictor) {
        this.predictor = predictor;
        lookahead = machine.lookahead;
        runner = new Configuration(machine.stack);
        probe = new Configuration(machine.stack);
    }

    /** Where nothing fits, the attempt that got furthest is taken, so the error is the deepest. */
    int settle(Configuration from, int index) {
        Decision decision = chooseWithTrials(from.state, index);
        boolean yields = decision.rivalTaken > 0 && !outlastsRival(from, index, decision);
        return yields ? decision.rival : decision.move;
    }

    /** Whether the chosen move gets further than the failed trial did. */
    private boolean outlastsRival(Configuration from, int startIndex, Decision chosen) {
        int rivalEnd = startIndex + chosen.rivalTaken;
        int index = startIndex;
        probe.copy(from);
        for (Decision decision = chosen; decision.move != Moves.NONE;) {
            probe.follow(decision.move);
            if (Moves.takes(decision.move) && ++index > rivalEnd) {
                return true;
            }
            decision = chooseWithTrials(probe.state, index);
            if (index + decision.rivalTaken > rivalEnd) {
                return true;
            }
        }
        return false;
    }

    private Decision chooseWithTrials(int state, int index) {
        Decision decision = choose(state, index);
        while (decision.pendingState != 0) {
            openTrial(decision.pendingState, index);
            while (!open.isEmpty()) {
                step(open.peek());
            }
            decision = choose(state, index);
        }
        return decision;
    }

    private Decision choose(int state, int index) {
        var decision = new Decision();
        int choice = predictor.lookUp(state, index);
        for (int ahead = index; Moves.choiceType(choice) != Moves.MOVE;) {
            int target = Moves.choiceIndex(choice);
            if (Moves.choiceType(choice) == Moves.LOOK) {
                choice = predictor.lookUp(target, ++ahead);
            } else if (isSettledBy(target, index, decision)) {
                return decision;
            } else {
                choice = Tables.TRIAL_ELSE[target];
            }
        }
        decision.move = Moves.choiceIndex(choice);
        return decision;
    }

    /** Adds a trial's verdict to the decision. Returns false if the trial failed. */
    private boolean isSettledBy(int trial, int index, Decision decision) {
        Verdict verdict = lookahead.peek(index).verdict;
        while (verdict != null && verdict.startState != Tables.TRIAL_STATE[trial]) {
            verdict = verdict.previous;
        }
        if (verdict == null) {
            decision.pendingState = Tables.TRIAL_STATE[trial];
        } else if (verdict.taken == MATCHED) {
            decision.move = Tables.TRIAL_MOVE[trial];
            decision.rivalTaken = 0;
        } else if (verdict.taken > decision.rivalTaken) {
            decision.rival = Tables.TRIAL_MOVE[trial];
            decision.rivalTaken = verdict.taken;
        }
        return verdict == null || verdict.taken == MATCHED;
    }

    private void openTrial(int state, int index) {
        open.push(new Trial(state, index, runner.stack.own.size));
    }

    private void closeTrial(int taken) {
        Trial trial = open.pop();
        Lookahead.Token token = lookahead.peek(trial.startIndex);
        token.verdict = new Verdict(trial.startState, taken, token.verdict);
        runner.stack.own.size = trial.floor;
    }

    private void step(Trial trial) {
        Decision decision = choose(trial.state, trial.index);
        if (decision.pendingState != 0) {
            openTrial(decision.pendingState, trial.index);
            return;
        }
        trial.furthest = Math.max(trial.furthest, trial.index + decision.rivalTaken);
        if (decision.move == Moves.NONE) {
            closeTrial(trial.furthest - trial.startIndex);
        } else if (Moves.returns(decision.move) && runner.stack.own.size == trial.floor) {
            closeTrial(MATCHED);
        } else {
            runner.follow(decision.move);
            trial.state = runner.state;
            trial.index += Moves.takes(decision.move) ? 1 : 0;
        }
    }
}
