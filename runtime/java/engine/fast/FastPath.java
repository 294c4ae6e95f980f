/**
 * The common step, done in place. It never reads. On anything unusual it goes back to just after
 * the last token that it took, and leaves the next step to the engine.
 */
final class FastPath {
    private final Machine machine;
    private final EventList events;
    private final QuickScanner scanner = new QuickScanner();
    /** For the tokens after the one at hand. */
    private final QuickScanner scout = new QuickScanner();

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
        scout.open(machine.input);
        takeTokens(machine.input.indexOf(output.offset));
        undoJumps();
        output.publish();
        machine.lookahead.clear();
    }

    /** All memory is taken beforehand, since a stop needs the frames that are overwritten here. */
    private void takeRoom() {
        int wanted = Output.BATCH_SIZE - (events.size < Output.BATCH_SIZE ? events.size : 0);
        eventLimit = events.size + wanted;
        machine.output.reserve(wanted + QuickScanner.MAX_SKIPS + Script.MOST_STEPS);
        machine.stack.reserve(2 * Script.MOST_FRAMES);
        machine.modes.reserve(wanted * Script.MOST_MODE_PUSHES);
        undo.reserve(4 * Script.MOST_FRAMES);
        depthLimit = Math.min(machine.stack.items.length, machine.options.maxDepth())
                - Script.MOST_FRAMES;
    }

    private void takeTokens(int firstIndex) {
        for (int start = firstIndex; events.size < eventLimit; start = scanner.end) {
            int kind = scanner.scanToken(firstRow(), start);
            if (kind == QuickScanner.UNKNOWN || !hasRoomForModes() || !take(kind, origin + start)) {
                return;
            }
            // @if modes
            machine.modes.applyModeActions(kind);
            // @end
        }
    }

    /** Where a scan begins. */
    private int firstRow() {
        int mode = 0;
        // @if modes
        mode = machine.modes.top();
        // @end
        return ScanRows.rowOf(Tables.MODE_START[mode]);
    }

    private boolean hasRoomForModes() {
        return Script.MOST_MODE_PUSHES == 0
                || machine.modes.size + Script.MOST_MODE_PUSHES <= machine.options.maxDepth();
    }

    /**
     * Runs the moves for a token whose skips begin at {@code start}. Returns false if it cannot.
     */
    private boolean take(int kind, int start) {
        int depth = machine.stack.size;
        int state = machine.state;
        int out = events.size;
        boolean hasJumped = false;
        while (true) {
            Script script = Script.find(state, kind);
            if (script != null && script.type == Script.LOOK) {
                script = lookFurther(script, kind);
            }
            if (script == null || out > eventLimit || depth > depthLimit) {
                return false;
            }
            out = writeMarks(script.beforeSkips, out, start);
            if (script.type == Moves.TAKE) {
                out = hasJumped ? writeSkipsAfterJump(script, out, start) : writeSkips(script, out);
                finishTake(script, kind, out, depth);
                return true;
            } else if (script.type == Moves.RETURN) {
                state = depth > 0 ? machine.stack.items[--depth] : Moves.END_STATE;
            } else {
                state = script.next;
                depth = pushUndoably(script.frames, depth);
                hasJumped = true;
            }
        }
    }

    // These take the index to write at, and return the one after what they wrote.

    private int writeMarks(Script.Chain marks, int first, int offset) {
        int out = first;
        for (Script.Chain mark = marks; mark != null; mark = mark.rest()) {
            events.items[out++] = Codes.event(mark.value(), offset);
        }
        return out;
    }

    /** Writes the skips, and the marks between them and the token. */
    private int writeSkips(Script script, int first) {
        int count = scanner.skipCount;
        if (count == 1) {
            events.items[first] = scanner.skips[0];
        } else if (count > 1) {
            System.arraycopy(scanner.skips, 0, events.items, first, count);
        }
        int out = first + count;
        if (script.afterSkips == null) {
            return out;
        }
        return writeMarks(script.afterSkips, out, Codes.endOf(events.items[out - 1]));
    }

    /** The same, where a jump may have entered a rule that the skips must come before. */
    private int writeSkipsAfterJump(Script script, int first, int start) {
        int firstMark = events.size;
        events.size = writeMarks(script.afterSkips, first, start);
        events.addTrivia(firstMark, scanner.skips, 0, scanner.skipCount);
        undo.size = 0;
        return events.size;
    }

    /** Writes the token and the marks after it, and moves the parser on. */
    private void finishTake(Script script, int kind, int out, int firstDepth) {
        int end = origin + scanner.end;
        events.items[out] = Codes.event(script.token | Codes.code(Codes.TOKEN, kind, 0), end);
        events.size = writeMarks(script.afterToken, out + 1, end);
        int depth = firstDepth;
        for (Script.Chain frame = script.frames; frame != null; frame = frame.rest()) {
            machine.stack.items[depth++] = frame.value();
        }
        machine.stack.size = depth;
        machine.state = script.next;
    }

    /** Pushes a jump's frames. Returns the new depth, or too great a one if it cannot be undone. */
    private int pushUndoably(Script.Chain frames, int firstDepth) {
        int[] stack = machine.stack.items;
        int depth = firstDepth;
        for (Script.Chain frame = frames; frame != null; frame = frame.rest()) {
            if (undo.items.length - undo.size < 2) {
                return Integer.MAX_VALUE;
            }
            undo.push(depth);
            undo.push(stack[depth]);
            stack[depth++] = frame.value();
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
    private Script lookFurther(Script look, int firstKind) {
        Script script = look;
        int kind = firstKind;
        scout.end = scanner.end;
        while (script != null && script.type == Script.LOOK) {
            kind = Dfa.isModal(kind) ? QuickScanner.UNKNOWN
                                     : scout.scanToken(firstRow(), scout.end);
            script = kind == QuickScanner.UNKNOWN ? null : Script.find(script.next, kind);
        }
        return script;
    }
}
