/** The main loop: steps that fill a batch of events. */
final class Engine {
    private enum Phase { START, RUNNING, STOPPING, DONE }

    /** In bytes, before the batch's last step. */
    private static final int MAX_BATCH_SPAN = 1 << 29;

    final Options options;

    private final Output output = new Output();
    private final Input input;
    private final Machine machine;
    private final Lookahead lookahead;
    private final Predictor predictor;
    private final Recovery recovery;
    private final FastPath fastPath;

    private Phase phase = Phase.START;
    private Status status = Status.OK;
    private IOException readError;
    /** While stopping: the frames that still need their Exits. */
    private int owedFrames;

    /** Without a stream, the window holds the whole input. */
    Engine(RuleKind rule, Window window, InputStream stream, Options options) {
        this.options = options;
        input = new Input(window, stream, output, options.maxBufferBytes());
        machine = new Machine(rule.ordinal(), options, input, output);
        lookahead = machine.lookahead;
        predictor = new Predictor(machine);
        recovery = new Recovery(machine, predictor);
        fastPath = new FastPath(machine);
    }

    /** Replaces the batch. Its events are those from index 1 up to the one that is returned. */
    int fillBatch() {
        output.retireBatch();
        try {
            runSteps();
        } catch (Stop stop) {
            status = stop.status;
            readError = (IOException) stop.getCause();
        } catch (OutOfMemoryError error) {
            status = Status.NO_MEMORY;
        }
        if (status != Status.OK && !output.hasReadyEvents()) {
            writeStop();
        }
        return output.ready;
    }

    long[] events() {
        return output.events.items;
    }

    Window window() {
        return input.window;
    }

    void keepInput() {
        input.keepsAll = true;
    }

    /** The batch's next Error, which starts at this index of the window. */
    Event.Error nextError(int from) {
        Output.Fault fault = output.faults.remove();
        return new Event.Error(input.window, from, input.indexOf(fault.end()), fault.message());
    }

    Status status() {
        return status;
    }

    Optional<IOException> readError() {
        return Optional.ofNullable(readError);
    }

    private void runSteps() {
        if (phase == Phase.START) {
            phase = Phase.RUNNING;
            output.beginAt(input.skipByteOrderMark());
            lookahead.clear();
        }
        while (wantsStep()) {
            if (!recovery.isDropping()) {
                fastPath.run();
            }
            if (wantsStep()) {
                takeStep();
            }
        }
    }

    private boolean wantsStep() {
        return phase == Phase.RUNNING && status == Status.OK && !isBatchComplete();
    }

    /** The stream is never read while an event is ready. */
    private boolean isBatchComplete() {
        if (!output.hasReadyEvents()) {
            return false;
        }
        boolean mayRead = !input.isWhole() && Moves.forcedReturn(machine.state) == Moves.NONE;
        return mayRead || output.events.size >= Output.BATCH_SIZE
                || output.offset - output.start > MAX_BATCH_SPAN;
    }

    /** One step takes a token, leaves a rule that has nothing more to take, or repairs an error. */
    private void takeStep() {
        int forced = Moves.forcedReturn(machine.state);
        if (recovery.isDropping()) {
            recovery.continueDeletion();
        } else if (forced != Moves.NONE) {
            machine.startPlan();
            machine.planMove(forced);
            machine.commitReturns();
        } else if (!predictor.planToken()) {
            recovery.recover();
        } else if (machine.commitToken() == Codes.EOF) {
            phase = Phase.DONE;
        }
    }

    /** Writes the Error of a stop, then the Exits that are owed, in room that is already there. */
    private void writeStop() {
        output.dropHeldEvents();
        if (phase != Phase.STOPPING) {
            phase = Phase.STOPPING;
            owedFrames = machine.countVisibleFrames();
            output.addFault(Messages.ofStop(status), output.hold);
            output.events.addMark(Codes.ERROR);
        }
        while (owedFrames > 0 && output.events.size < Output.BATCH_SIZE) {
            int rule = machine.ruleOfFrame(--owedFrames);
            if (rule >= 0) {
                output.events.addMark(Codes.code(Codes.EXIT, rule, 0));
            }
        }
        output.ready = output.events.size;
    }
}
