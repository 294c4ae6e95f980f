/**
 * Recovery from a token that the parser cannot take. The parser stands just after the last token
 * that it took, so no rule has been closed on account of the bad one.
 */
final class Recovery {
    /** For one token, beyond what the failed plan took. */
    private static final int MOVE_LIMIT = 256;
    /** In events. A longer deletion is handed out as it goes. */
    private static final int MAX_HELD_GARBAGE = 4096;

    // How a deletion may end, other than at a site.
    private static final int AT_END = -1;
    private static final int PAUSED = -2;

    private final Machine machine;
    private final Lookahead lookahead;
    private final Sites sites;
    private final Resumption resumption;
    private final Candidates candidates;

    private boolean isDropping;

    Recovery(Machine machine, Predictor predictor) {
        this.machine = machine;
        lookahead = machine.lookahead;
        sites = new Sites(machine);
        resumption = new Resumption(lookahead, sites);
        candidates = new Candidates(machine, predictor, sites, resumption);
    }

    /** Whether a deletion is under way, and has its Error. */
    boolean isDropping() {
        return isDropping;
    }

    /**
     * The plan holds the moves that led nowhere. If they were many, and errors are many too,
     * walking them for each error would be quadratic: then those rules are closed for good.
     */
    void recover() {
        sites.moveLimit = MOVE_LIMIT + machine.plan.size;
        if (machine.plan.size > MOVE_LIMIT && !candidates.hasCredit()) {
            sites.moveLimit = MOVE_LIMIT;
            planEndingMoves(Integer.MAX_VALUE);
            machine.commitReturns();
        }
        lookahead.matcher.startKeeping();
        Lookahead.Token first = lookahead.peek(0);
        resumption.moveTo(first.start, first.triviaEnd);
        sites.addEndingSites();
        int outcome = chooseRepair();
        if (isDropping) {
            machine.output.addFault(describeDeletion(first, outcome), first.end);
        }
        finish(outcome);
    }

    /** Goes on with a deletion that paused to hand out its Garbage. */
    void continueDeletion() {
        int site = candidates.findFittingEnding();
        finish(site == Candidates.NO_FIT ? dropUntilFit() : site);
    }

    /** Drops what must go. Returns the site to go to, or how else the deletion ended. */
    private int chooseRepair() {
        if (machine.state == Moves.END_STATE) {
            return dropUntilFit();
        }
        resumption.findDroppableTokens();
        Candidates.Repair repair = candidates.findRepair();
        if (repair == null) {
            return dropUntilFit();
        }
        for (int i = 0; i < repair.dropped(); i++) {
            dropToken();
        }
        return repair.site();
    }

    /**
     * Drops tokens up to one that fits somewhere along the shortest ending. Once the start rule has
     * ended nothing can fit, so each Garbage is final at once.
     */
    private int dropUntilFit() {
        while (dropToken()) {
            if (machine.state == Moves.END_STATE || resumption.keptTrivia > MAX_HELD_GARBAGE) {
                return PAUSED;
            }
            int site = candidates.findFittingEnding();
            if (site != Candidates.NO_FIT) {
                return site;
            }
        }
        return AT_END;
    }

    /** The first token that is dropped gets the Error. Returns false at the end of input. */
    private boolean dropToken() {
        Lookahead.Token token = resumption.tokenAfter(0);
        if (token.kind == Codes.EOF) {
            return false;
        }
        lookahead.trivia.size = token.triviaEnd;
        if (!isDropping) {
            lookahead.trivia.add(Codes.ERROR, token.start);
            isDropping = true;
        }
        addDropped(token);
        resumption.moveTo(token.end, lookahead.trivia.size);
        return true;
    }

    /** A token becomes Garbage, and a run of lex failures a Token for each codepoint. */
    private void addDropped(Lookahead.Token token) {
        if (token.kind != Codes.LEX_FAILURE) {
            lookahead.trivia.add(Codes.code(Codes.GARBAGE, token.kind, 0), token.end);
            return;
        }
        Window window = machine.input.window;
        int end = machine.input.indexOf(token.end);
        for (int at = machine.input.indexOf(token.start); at < end;) {
            at += Utf8.firstSize(window.bytes, at, end);
            lookahead.trivia.add(Codes.code(Codes.TOKEN, token.kind, 0), window.start + at);
        }
    }

    private String describeDeletion(Lookahead.Token first, int outcome) {
        boolean canEnd = Sites.outermost(sites.findLinks(Sites.ROOT)).state() == Moves.END_STATE;
        if (first.kind == Codes.LEX_FAILURE && first.cause.isKnown()) {
            return Messages.ofCause(first.cause);
        }
        if (canEnd && (outcome < Sites.ROOT || resumption.tokenAfter(0).kind == Codes.EOF)) {
            return Messages.expected(Messages.END_OF_INPUT);
        }
        return Messages.whatCouldCome(sites.findLinks(Sites.ROOT));
    }

    /** What comes after the insertions is lexed anew. */
    private void finish(int outcome) {
        if (outcome == PAUSED) {
            handOutGarbage();
            return;
        }
        if (outcome == AT_END) {
            insertEnding();
        } else {
            insertWayTo(outcome);
        }
        lookahead.restart(resumption.after(0), resumption.keptTrivia);
        isDropping = false;
    }

    private void handOutGarbage() {
        Output output = machine.output;
        lookahead.writeTrivia(resumption.keptTrivia, output.events.size);
        output.publish();
        lookahead.clear();
        resumption.moveTo(output.offset, 0);
    }

    private void insertWayTo(int site) {
        for (Sites.Site next : sites.wayTo(site)) {
            planEndingMoves(next.endingMoves());
            insertToken(next.repair());
        }
    }

    /** At the end of input the open rules are ended, some at a time, however many there are. */
    private void insertEnding() {
        for (int i = 0; i < Sites.MAX_ENDING; i++) {
            planEndingMoves(Integer.MAX_VALUE);
            if (machine.planned.state == Moves.END_STATE) {
                machine.commitReturns();
                return;
            }
            insertToken(Tables.STATE_ENDING[machine.planned.state]);
        }
    }

    /** Plans the moves of the shortest ending that take no token, or the first few of them. */
    private void planEndingMoves(int limit) {
        machine.startPlan();
        while (machine.plan.size < limit && !Moves.needsToken(machine.planned.state)) {
            machine.planMove(Moves.ending(machine.planned.state));
        }
    }

    /** An insertion has an Error of its own, unless it stands in the place of dropped tokens. */
    private void insertToken(int repair) {
        if (!isDropping) {
            String message = Messages.expected(Tables.REPAIR_PHRASE[repair]);
            machine.output.addFault(message, resumption.after(0));
        }
        machine.planMove(Tables.REPAIR_MOVE[repair]);
        int code = isDropping ? Machine.UNSEEN : Codes.ERROR;
        machine.commit(Tables.REPAIR_TOKEN[repair], code, 0, resumption.keptTrivia);
    }
}
