/** Finds the longest token at an offset. */
final class Scanner {
    /** A lex failure has the kind {@link Codes#LEX_FAILURE}, and a cause. */
    record Match(int kind, long end, Cause cause) {}

    final DeadEnds deadEnds = new DeadEnds();

    private final Input input;
    private final Output output;

    // The scan under way, and where it last accepted.
    private int state;
    private long offset;
    private int acceptedState;
    private long acceptedOffset;

    Scanner(Input input, Output output) {
        this.input = input;
        this.output = output;
    }

    /** A lex failure covers one codepoint. */
    Match scan(int mode, long start) {
        deadEnds.expire(output.offset);
        state = Tables.MODE_START[mode];
        offset = start;
        accept(state, start);
        Cause cause = run(start);
        if (offset > acceptedOffset + 2 * DeadEnds.STRIDE) {
            noteDeadEnds(cause);
        }
        if (acceptedOffset > start) {
            int end = Dfa.tokenEnd(acceptedState, input.window.bytes, input.indexOf(start),
                    input.indexOf(acceptedOffset));
            return new Match(Tables.SCAN_ACCEPT[acceptedState], input.window.start + end, cause);
        }
        int size = input.sizeAt(start);
        return new Match(size > 0 ? Codes.LEX_FAILURE : Codes.EOF, start + size, cause);
    }

    private void accept(int acceptingState, long end) {
        acceptedState = acceptingState;
        acceptedOffset = end;
    }

    /** Runs the DFA as far as it goes. Returns why it ended, which matters if nothing matched. */
    private Cause run(long start) {
        while (true) {
            runOverAscii();
            int size = Tables.SCAN_IS_LAST[state] != 0 ? 0 : input.sizeAt(offset);
            int codepoint = input.codepointAt(offset, size);
            int next = Dfa.step(state, codepoint);
            if (Tables.SCAN_ACCEPT[next] != 0) {
                accept(next, offset + size);
            }
            if (next == Dfa.DEAD || size == 0) {
                return Cause.of(state, offset > start, codepoint, size);
            }
            state = next;
            offset += size;
            Cause known = DeadEnds.isCheckpoint(offset, size) ? deadEnds.find(state, offset) : null;
            if (known != null) {
                return known;
            }
        }
    }

    /** The steps over ASCII that is at hand, short of one that dies or may meet a dead end. */
    private void runOverAscii() {
        long end = input.readableEnd();
        if (offset < deadEnds.horizon) {
            end = Math.min(end, offset | DeadEnds.STRIDE - 1);
        }
        byte[] bytes = input.window.bytes;
        for (int at = input.indexOf(offset); offset < end && bytes[at] >= 0; at++) {
            int next = Dfa.step(state, bytes[at]);
            if (next == Dfa.DEAD) {
                return;
            }
            state = next;
            offset++;
            if (Tables.SCAN_ACCEPT[next] != 0) {
                accept(next, offset);
            }
        }
    }

    /** Walks once more over the part of the scan that matched nothing. */
    private void noteDeadEnds(Cause cause) {
        int passed = acceptedState;
        for (long at = acceptedOffset; at < offset;) {
            int size = input.sizeAt(at);
            passed = Dfa.step(passed, input.codepointAt(at, size));
            at += size;
            if (DeadEnds.isCheckpoint(at, size)) {
                deadEnds.add(passed, at, cause, offset);
            }
        }
    }
}
