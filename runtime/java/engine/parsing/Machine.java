/**
 * The parser just after its latest step, and the plan for the next. A plan is committed whole, or
 * the parser stops and none of it is seen.
 */
final class Machine {
    /** In the place of a code, for a token that has no event. */
    static final int UNSEEN = -1;

    final Options options;
    final Input input;
    final Output output;
    final Lookahead lookahead;

    /** The states to return to. */
    final IntStack stack = new IntStack();
    /** The modes that are pushed on the default mode. */
    final IntStack modes = new IntStack();
    int state;

    /** The moves of the step under way, and where they lead. */
    final IntStack plan = new IntStack();
    final Configuration planned = new Configuration(stack);

    Machine(int rule, Options options, Input input, Output output) {
        this.options = options;
        this.input = input;
        this.output = output;
        lookahead = new Lookahead(input, output, modes);
        state = Tables.RULE_STATE[rule];
        int mode = options.startMode().ordinal();
        mode = mode != 0 ? mode : Tables.RULE_MODE[rule];
        if (mode != 0) {
            modes.push(mode);
        }
    }

    void startPlan() {
        planned.reset(state);
        plan.size = 0;
    }

    void planMove(int move) {
        plan.push(move);
        planned.follow(move);
    }

    /** Carries out a plan that takes no token. */
    void commitReturns() {
        commit(Codes.EOF, UNSEEN, 0, 0);
    }

    /** Carries out a plan that takes the first token of the lookahead. Returns its kind. */
    int commitToken() {
        Lookahead.Token token = lookahead.peek(0);
        int code = token.kind == Codes.EOF ? UNSEEN : Codes.code(Codes.TOKEN, token.kind, 0);
        commit(token.kind, code, token.end, token.triviaEnd);
        lookahead.shift();
        return token.kind;
    }

    /** Carries out the plan. Its token, of the input or inserted, shows as {@code code}. */
    void commit(int kind, int code, long end, int triviaEnd) {
        modes.applyModeActions(kind);
        if (Math.max(planned.stack.depth(), modes.size) > options.maxDepth()) {
            throw new Stop(Status.DEPTH_LIMIT);
        }
        stack.reserve(planned.stack.own.size);
        writePlan(code, end, triviaEnd);
        output.publish();
        state = planned.state;
        planned.stack.commit();
    }

    private void writePlan(int tokenCode, long end, int triviaEnd) {
        int firstMark = output.events.size;
        for (int i = 0; i < plan.size; i++) {
            int move = plan.items[i];
            for (int step = Tables.MOVE_STEPS[move]; step < Tables.MOVE_STEPS[move + 1]; step++) {
                int code = Moves.STEP_CODES[step];
                if (Codes.tag(code) == Codes.TOKEN) {
                    lookahead.writeTrivia(triviaEnd, firstMark);
                    writeToken(tokenCode, code, end);
                } else {
                    output.events.addMark(code);
                }
            }
        }
    }

    private void writeToken(int tokenCode, int stepCode, long end) {
        if (tokenCode == Codes.ERROR) {
            output.events.addMark(Codes.ERROR);
        } else if (tokenCode != UNSEEN) {
            output.events.add(tokenCode | stepCode, end);
        }
    }

    /** The rule that a frame belongs to, or -1. The state lies on top of the frames. */
    int ruleOfFrame(int frame) {
        return Tables.STATE_RULE[frame < stack.size ? stack.items[frame] : state] - 1;
    }

    /** The frames whose Enters have been handed out. */
    int countVisibleFrames() {
        // @if left
        for (int frame = 0; frame <= stack.size; frame++) {
            if (ruleOfFrame(frame) >= 0 && Wraps.isLeftRule(ruleOfFrame(frame))) {
                return frame;
            }
        }
        // @end
        return stack.size + 1;
    }
}
