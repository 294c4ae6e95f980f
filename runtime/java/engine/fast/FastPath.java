/**
 * The common step, done in place. It never reads. On anything unusual it goes back to just after
 * the last token that it took, and leaves the next step to the engine.
 */
final class FastPath {
    private static final int MAX_SKIPS = 64;

    private final Machine machine;
    private final EventList events;
    private final QuickScanner scanner = new QuickScanner();

    /** The skips before the token at hand. */
    private final long[] skips = new long[MAX_SKIPS];
    private int skipCount;
    /** The frames that jumps have overwritten for this token: index, then old value. */
    private final IntStack undo = new IntStack();

    /** The low bits of the window's offset. */
    private int origin;
    /** No move starts with more events or frames than these. */
    private int eventLimit;
    private int depthLimit;

    FastPath(Machine machine) {
        this.machine = machine;
        events = machine.output.events;
    }

    /** Takes as many tokens as it can, which may be none. */
    void run() {
        Output output = machine.output;
        // Short of the horizon a scan has failed far ahead, and only the engine avoids repeating
        // it.
        if (!machine.lookahead.isEmpty()
                || output.offset < machine.lookahead.scanner.deadEnds.horizon) {
            return;
        }
        takeRoom();
        origin = (int) machine.input.window.start;
        scanner.open(machine.input);
        takeTokens(machine.input.indexOf(output.offset));
        undoJumps();
        output.publish();
        machine.lookahead.clear();
    }

    /** All memory is taken beforehand, since a stop needs the frames that are overwritten here. */
    private void takeRoom() {
        int wanted = Output.BATCH_SIZE - (events.size < Output.BATCH_SIZE ? events.size : 0);
        eventLimit = events.size + wanted;
        machine.output.reserve(wanted + MAX_SKIPS + Programs.MOST_STEPS);
        machine.stack.reserve(2 * Programs.MOST_FRAMES);
        machine.modes.reserve(wanted * Programs.MOST_MODE_PUSHES);
        undo.reserve(4 * Programs.MOST_FRAMES);
        depthLimit = Math.min(machine.stack.items.length, machine.options.maxDepth())
                - Programs.MOST_FRAMES;
    }

    private void takeTokens(int firstIndex) {
        for (int start = firstIndex; events.size < eventLimit;) {
            int kind = scanToken(start);
            int end = scanner.end;
            if (kind == QuickScanner.UNKNOWN || !hasRoomForModes() || !take(kind, start, end)) {
                return;
            }
            // @if modes
            machine.modes.applyModeActions(kind);
            // @end
            start = end;
        }
    }

    private boolean hasRoomForModes() {
        return Programs.MOST_MODE_PUSHES == 0
                || machine.modes.size + Programs.MOST_MODE_PUSHES <= machine.options.maxDepth();
    }

    /** Scans skips, and then a token, whose kind it returns. */
    private int scanToken(int start) {
        int startState = Tables.MODE_START[machine.modes.top()];
        int at = start;
        for (int count = 0; count < MAX_SKIPS; count++) {
            int kind = scanner.scan(startState, at);
            if (!Tables.isSkipKind(kind)) {
                skipCount = count;
                return kind;
            }
            at = scanner.end;
            skips[count] = Codes.event(Codes.code(Codes.TOKEN, kind, 0), origin + at);
        }
        return QuickScanner.UNKNOWN;
    }

    /**
     * Runs the moves for a token whose skips begin at {@code start}. Returns false if it cannot.
     */
    private boolean take(int kind, int start, int end) {
        int[] code = Programs.CODE;
        long[] items = events.items;
        int[] stack = machine.stack.items;
        int depth = machine.stack.size;
        int state = machine.state;
        int out = events.size;
        boolean hasJumped = false;
        while (true) {
            int pc = Programs.find(state, kind);
            if (pc < 0) {
                pc = lookFurther(~pc, kind, end);
            }
            if (pc == Programs.NONE || out > eventLimit || depth > depthLimit) {
                return false;
            }
            int op;
            while ((op = code[pc++]) >= 0) {
                items[out++] = Codes.event(op, origin + start);
            }
            if (op == Programs.RETURN) {
                state = depth > 0 ? stack[--depth] : Moves.END_STATE;
            } else if (op == Programs.TAKE) {
                pc = hasJumped ? writeAfterJump(pc, out) : writeSkips(pc, out);
                finishTake(pc, kind, end, depth);
                return true;
            } else {
                state = code[pc++];
                depth = pushUndoably(pc, depth);
                hasJumped = true;
            }
        }
    }

    /** Writes the skips, and the marks between them and the token. Returns the token's place. */
    private int writeSkips(int first, int firstOut) {
        long[] items = events.items;
        int pc = first;
        int out = firstOut;
        if (skipCount == 1) {
            items[out++] = skips[0];
        } else if (skipCount > 1) {
            System.arraycopy(skips, 0, items, out, skipCount);
            out += skipCount;
        }
        for (int op; (op = Programs.CODE[pc++]) >= 0; out++) {
            items[out] = Codes.event(op, Codes.endOf(items[out - 1]));
        }
        events.size = out;
        return pc;
    }

    /** The same, where a jump may have entered a rule that the skips must come before. */
    private int writeAfterJump(int first, int firstOut) {
        int firstMark = events.size;
        int pc = first;
        events.size = firstOut;
        for (int op; (op = Programs.CODE[pc++]) >= 0;) {
            events.addMark(op);
        }
        events.addTrivia(firstMark, skips, 0, skipCount);
        undo.size = 0;
        return pc;
    }

    /** Writes the token and the marks after it, and moves the parser on. */
    private void finishTake(int first, int kind, int end, int firstDepth) {
        int[] code = Programs.CODE;
        long[] items = events.items;
        int pc = first;
        int out = events.size;
        int op = code[pc++] | Codes.code(Codes.TOKEN, kind, 0);
        do {
            items[out++] = Codes.event(op, origin + end);
        } while ((op = code[pc++]) >= 0);
        events.size = out;
        machine.state = code[pc++];
        int depth = firstDepth;
        while ((op = code[pc++]) >= 0) {
            machine.stack.items[depth++] = op;
        }
        machine.stack.size = depth;
    }

    /** Pushes a jump's frames. Returns the new depth, or too great a one if it cannot be undone. */
    private int pushUndoably(int first, int firstDepth) {
        int[] stack = machine.stack.items;
        int depth = firstDepth;
        for (int pc = first; Programs.CODE[pc] >= 0; pc++) {
            if (undo.items.length - undo.size < 2) {
                return Integer.MAX_VALUE;
            }
            undo.push(depth);
            undo.push(stack[depth]);
            stack[depth++] = Programs.CODE[pc];
        }
        return depth;
    }

    private void undoJumps() {
        while (undo.size > 0) {
            int frame = undo.pop();
            machine.stack.items[undo.pop()] = frame;
        }
    }

    /** Follows looks over the tokens after one, as far as they are in the same mode. */
    private int lookFurther(int firstRow, int firstKind, int firstEnd) {
        int startState = Tables.MODE_START[machine.modes.top()];
        int found = ~firstRow;
        int kind = firstKind;
        scanner.end = firstEnd;
        while (found < 0 && !Dfa.isModal(kind)) {
            do {
                kind = scanner.scan(startState, scanner.end);
            } while (Tables.isSkipKind(kind));
            found = kind == QuickScanner.UNKNOWN ? Programs.NONE : Programs.find(~found, kind);
        }
        return Math.max(found, Programs.NONE);
    }
}
