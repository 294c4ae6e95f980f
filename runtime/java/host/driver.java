/** One parse, as batches of events. */
static final class Driver {
    /** In the order of the engine's codes. Java's types rule out the codes that come after. */
    private static final Status[] STATUSES = Status.values();

    final Options options;

    private final Input input;
    private final Events events = new Events();
    private final Core core;
    private final FastPath fastPath;
    /** The count of events in the latest batch. */
    private int handedOut;

    /** Without a stream, the window holds the whole input. */
    Driver(RuleKind rule, Window window, InputStream stream, Options options) {
        this.options = options;
        input = new Input(window, stream);
        core = new Core(input, events);
        var settings = new Settings(options.startMode().ordinal(), options.maxDepth(),
                options.maxBufferBytes(), options.interactive());
        core.open(rule.ordinal(), settings);
        // @if trials
        core.setWindow(options.maxBacktrackTokens());
        // @end
        // @if engine_fast_path
        fastPath = new FastPath();
        // @else
        fastPath = new FastPath(core, input);
        // @end
    }

    /** Replaces the batch, and returns its count of events. They begin at index 1. */
    int fillBatch() {
        core.retireBatch();
        events.retire(handedOut, core.machine.output.start);
        handedOut = 0;
        try {
            work();
        } catch (OutOfMemoryError error) {
            stopForLackOfMemory();
        }
        handedOut = core.endBatch();
        return handedOut;
    }

    long[] events() {
        return events.items;
    }

    Window window() {
        return input.window;
    }

    void keepInput() {
        input.keepsAll = true;
    }

    /** The batch's next Error, which starts at this index of the window. */
    Event.Error nextError(int from) {
        Events.Fault fault = events.faults.remove();
        return new Event.Error(input.window, from, input.indexOf(fault.end()), fault.message());
    }

    Status status() {
        // @if ordered
        if (core.status() == STATUS_WORK_LIMIT) {
            return Status.WORK_LIMIT;
        }
        // @end
        return STATUSES[core.status()];
    }

    Optional<IOException> readError() {
        return Optional.ofNullable(input.readError);
    }

    private void work() {
        if (core.phase == PHASE_START && core.wantsWork()) {
            begin();
        }
        while (core.wantsWork()) {
            // @if engine_fast_path
            fastPath.advance(core);
            // @else
            fastPath.advance();
            // @end
        }
    }

    private void begin() {
        core.advance();
        int markSize = (int) core.machine.output.start;
        if (markSize > 0) {
            input.passByteOrderMark(markSize);
            events.retire(0, markSize);
        }
    }

    /** Small objects may have filled the heap, and the events of the stop need a few more. */
    private void stopForLackOfMemory() {
        Lookahead lookahead = core.machine.lookahead;
        lookahead.clear(core.machine.output.end);
        lookahead.lexer.scanner.deadEnds.entries.clear();
        lookahead.lexer.scanner.reader.stop(STATUS_NO_MEMORY);
    }
}
