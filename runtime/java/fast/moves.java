/**
 * Takes tokens from the bytes at hand, straight into the events. Nothing counts until a token
 * is taken, so on anything unusual it just returns, and the engine goes on after the latest
 * one.
 */
static final class FastPath {
    /** What one move may write past the limit on events. */
    private static final int SPARE_EVENTS = FastScanner.MAX_SKIPS + Move.MOST_STEPS;

    private final Core core;
    private final Machine machine;
    private final Input input;
    private final Events events;
    private final IntList stack;
    private final FastScanner scanner = new FastScanner();
    /** The frames of the jumps for the token at hand. They are pushed once it is taken. */
    private final IntList jumpFrames = new IntList();

    /** The low bits of the window's offset. */
    private int origin;
    /** Where the latest token that was taken ends, as an index into the window. */
    private int end;
    /** No move starts with more events or frames than these. */
    private int eventLimit;
    private int depthLimit;

    FastPath(Core core, Input input) {
        this.core = core;
        this.input = input;
        machine = core.machine;
        events = machine.output.events;
        stack = machine.stack;
    }

    void advance() {
        if (core.isAtRest()) {
            run();
        }
        advanceEngine();
    }

    /** The fast path would go over a long run of forced returns again after each of them. */
    private void advanceEngine() {
        boolean isEnginesTurn = true;
        while (isEnginesTurn && core.wantsWork()) {
            isEnginesTurn = forcedReturn(core.machine.state) != NO_MOVE;
            core.advance();
        }
    }

    /** Takes as many tokens as it can, which may be none. */
    private void run() {
        reserveRoom();
        origin = (int) input.window.start;
        end = input.indexOf(machine.output.end);
        scanner.open(machine.lookahead.lexer.scanner.reader);
        input.aheadScanner.open(machine.lookahead.lexer.scanner.reader);
        try {
            takeTokens();
        } finally {
            core.endFastPath(input.window.start + end);
        }
    }

    /** A stop needs a stack that fits the final events, so to make them final must not fail. */
    private void reserveRoom() {
        int wanted = BATCH_SIZE - (events.count() < BATCH_SIZE ? events.count() : 0);
        int room = wanted + SPARE_EVENTS;
        eventLimit = events.size + wanted;
        // @if left
        // Each wrap unfolds into one more event, and any event may leave a label meanwhile.
        events.reserve(2L * room + machine.output.wraps);
        machine.output.labels.reserve(events.size + room);
        machine.output.nodes.reserve(room);
        // @else
        events.reserve(room);
        // @end
        stack.reserve(2 * Move.MOST_FRAMES);
        depthLimit = Math.min(stack.capacity(), machine.maxDepth) - Move.MOST_FRAMES;
    }

    private void takeTokens() {
        while (events.size < eventLimit) {
            int kind = scanner.scanToken(mode(), end);
            if (kind == FastScanner.UNKNOWN) {
                return;
            }
            // @if modes
            if (isModal(kind)) {
                if (!hasRoomForModes(kind) || !take(kind)) {
                    return;
                }
                machine.applyModeActions(kind);
                continue;
            }
            // @end
            if (!take(kind)) {
                return;
            }
        }
    }

    private int mode() {
        // @if modes
        if (!machine.lookahead.modes.isEmpty()) {
            return machine.lookahead.modes.last();
        }
        // @end
        return 0;
    }

    // @if modes
    private static boolean isModal(int kind) {
        return (Tables.TOKEN_FLAGS[kind] & FLAG_MODAL) != 0;
    }

    private boolean hasRoomForModes(int kind) {
        int pushes = Tables.TOKEN_PUSHES[kind + 1] - Tables.TOKEN_PUSHES[kind];
        return machine.lookahead.modes.size() + pushes <= machine.maxDepth;
    }

    // @end
    /** Runs the moves for the token at hand: returns, then jumps, then a take. */
    private boolean take(int kind) {
        int depth = stack.size();
        int out = events.size;
        int state = machine.state;
        while (out <= eventLimit) {
            Move move = decide(state, kind);
            if (move.type == MOVE_TAKE && depth <= depthLimit) {
                stack.truncate(depth);
                finishTake(move, kind, out);
                return true;
            }
            if (move.type != MOVE_RETURN) {
                return move.type == MOVE_JUMP && takeAfterJumps(move, kind, out, depth);
            }
            out = writeMarks(move.beforeSkips, out);
            state = depth > 0 ? stack.get(--depth) : STATE_END;
        }
        return false;
    }

    private boolean takeAfterJumps(Move firstJump, int kind, int first, int depth) {
        Move move = firstJump;
        int out = first;
        jumpFrames.clear();
        while (move.type == MOVE_JUMP && out <= eventLimit) {
            out = writeMarks(move.beforeSkips, out);
            if (move.afterSkips != null) {
                out = writeMarks(move.afterSkips, writeSkips(out));
            }
            pushFrames(move, jumpFrames);
            move = decide(move.next, kind);
        }
        if (move.type != MOVE_TAKE || out > eventLimit
                || depth + jumpFrames.size() > depthLimit) {
            return false;
        }
        stack.truncate(depth);
        for (int i = 0; i < jumpFrames.size(); i++) {
            stack.add(jumpFrames.get(i));
        }
        finishTake(move, kind, out);
        return true;
    }

    /** Writes the events of a take from an index on, and moves the parser on. */
    private void finishTake(Move move, int kind, int first) {
        int out = writeMarks(move.afterSkips, writeSkips(writeMarks(move.beforeSkips, first)));
        end = scanner.end;
        events.items[out] = Codes.event(move.token | Codes.code(0, kind, 0), origin + end);
        events.size = writeMarks(move.afterToken, out + 1);
        pushFrames(move, stack);
        machine.state = move.next;
    }

    private static void pushFrames(Move move, IntList target) {
        for (Move.Chain frame = move.frames; frame != null; frame = frame.rest()) {
            target.add(frame.value());
        }
    }

    /** Writes from an index on, and returns the index after what it wrote. */
    private int writeMarks(Move.Chain marks, int first) {
        int out = first;
        for (Move.Chain mark = marks; mark != null; mark = mark.rest()) {
            events.items[out] = Codes.event(mark.value(), Codes.endOf(events.items[out - 1]));
            out++;
        }
        return out;
    }

    /** The same for the skips of the token at hand, unless an earlier move has written them. */
    private int writeSkips(int first) {
        int count = scanner.skipCount;
        if (count == 1) {
            events.items[first] = scanner.skips[0];
        } else if (count > 1) {
            System.arraycopy(scanner.skips, 0, events.items, first, count);
        }
        scanner.skipCount = 0;
        return first + count;
    }

    private Move decide(int state, int kind) {
        Move move = Move.find(state, kind);
        return move.type == Move.LOOK ? lookFurther(move, kind) : move;
    }

    /** Follows lookahead states over the tokens after one, as far as they are in its mode. */
    private Move lookFurther(Move look, int firstKind) {
        FastScanner ahead = input.aheadScanner;
        Move move = look;
        int kind = firstKind;
        ahead.end = scanner.end;
        while (move.type == Move.LOOK) {
            // @if modes
            if (isModal(kind)) {
                return Move.NONE;
            }
            // @end
            kind = ahead.scanToken(mode(), ahead.end);
            move = kind == FastScanner.UNKNOWN ? Move.NONE : Move.find(move.next, kind);
        }
        return move;
    }
}
