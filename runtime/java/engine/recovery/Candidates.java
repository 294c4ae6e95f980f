/** Picks a repair by running each candidate, silently, over the tokens that come after it. */
final class Candidates {
    /** In the place of a site. */
    static final int NO_FIT = -1;

    /** Tokens that the parse must take after a repair. */
    private static final int MIN_TAKEN = 2;
    /** Tokens, dropped or taken, after which a candidate has survived. */
    private static final int FIRST_HORIZON = 8;
    /** While the survivors differ, they run this much further, up to the last horizon. */
    private static final int HORIZON_GROWTH = 8;
    private static final int LAST_HORIZON = 4096;
    private static final int MAX_SITES = 512;
    private static final int MAX_SURVIVORS = 8;

    // The costly searches stop when the effort outgrows the input, so broken input stays linear.
    private static final int FREE_EFFORT = 2_000_000;
    private static final int EFFORT_PER_BYTE = 1;
    private static final int EFFORT_PER_CANDIDATE = 8;
    private static final int BYTES_PER_EFFORT = 16;

    /** Drop some tokens, and insert the way to a site. */
    record Repair(int site, int dropped) {}

    /** How the parse went on after a repair. */
    private record Run(
            Repair repair, boolean survived, int taken, long reach, int state, int depth) {
        boolean endsLike(Run other) {
            return reach == other.reach && state == other.state && depth == other.depth;
        }
    }

    private final Machine machine;
    private final Predictor predictor;
    private final Sites sites;
    private final Resumption resumption;

    private final List<Run> survivors = new ArrayList<>();
    /** The furthest of those that did not survive, or null. */
    private Run bestFailed;

    Candidates(Machine machine, Predictor predictor, Sites sites, Resumption resumption) {
        this.machine = machine;
        this.predictor = predictor;
        this.sites = sites;
        this.resumption = resumption;
    }

    boolean hasCredit() {
        return sites.effort < FREE_EFFORT + machine.output.offset * EFFORT_PER_BYTE;
    }

    /** Returns null if no repair lets the parse go on. */
    Repair findRepair() {
        forgetRuns();
        considerSimpleRepairs();
        if (survivors.isEmpty() && hasCredit()) {
            considerLongerInsertions();
        }
        raceSurvivors();
        Run best = survivors.isEmpty() ? bestFailed : survivors.get(0);
        return best == null ? null : best.repair;
    }

    /**
     * The first site along the shortest ending from which the parse goes on, or {@link #NO_FIT}.
     */
    int findFittingEnding() {
        for (int site = Sites.ROOT; site <= sites.endingCount; site++) {
            if (run(new Repair(site, 0), MIN_TAKEN).survived) {
                return site;
            }
        }
        return NO_FIT;
    }

    private void forgetRuns() {
        survivors.clear();
        bestFailed = null;
    }

    /**
     * In order of preference: insert one token, delete one, replace one, end rules, delete more.
     */
    private void considerSimpleRepairs() {
        int firstInsertion = sites.count();
        sites.addInsertionSites(Sites.ROOT);
        consider(firstInsertion, sites.count(), 0);
        consider(Sites.ROOT, Sites.ROOT + 1, 1);
        consider(firstInsertion, sites.count(), 1);
        consider(Sites.ROOT + 1, firstInsertion, 0);
        for (int dropped = 2; dropped <= Resumption.MAX_DROPPED; dropped++) {
            consider(Sites.ROOT, Sites.ROOT + 1, dropped);
        }
    }

    /**
     * Tokens that are taken stay taken, so an opener that is missed some way back can only be made
     * up for by several insertions here. They are searched breadth first.
     */
    private void considerLongerInsertions() {
        int parent = sites.endingCount + 1;
        for (; parent < sites.count() && sites.count() < MAX_SITES; parent++) {
            int first = sites.count();
            sites.addInsertionSites(parent);
            consider(first, sites.count(), 0);
        }
    }

    /**
     * A repair that leaves one rule too few open does well for a long time, and then turns the rest
     * of the input into Garbage.
     */
    private void raceSurvivors() {
        int horizon = FIRST_HORIZON;
        while (survivors.size() > 1 && horizon < LAST_HORIZON && hasCredit()) {
            List<Run> runners = List.copyOf(survivors);
            horizon *= HORIZON_GROWTH;
            forgetRuns();
            for (Run runner : runners) {
                judge(runner.repair, horizon);
            }
        }
    }

    /** Considers dropping so many tokens, and going to each of the sites [first, end). */
    private void consider(int first, int end, int dropped) {
        for (int site = first; site < end && dropped <= resumption.droppable; site++) {
            if (!survivors.isEmpty() && !hasCredit()) {
                return;
            }
            judge(new Repair(site, dropped), FIRST_HORIZON);
        }
    }

    /** Of repairs that have come to the same place, the first is as good as any. */
    private void judge(Repair repair, int horizon) {
        Run run = run(repair, horizon);
        if (run.survived) {
            if (survivors.size() < MAX_SURVIVORS && survivors.stream().noneMatch(run::endsLike)) {
                survivors.add(run);
            }
        } else if (run.taken >= MIN_TAKEN && (bestFailed == null || run.reach > bestFailed.reach)) {
            bestFailed = run;
        }
    }

    private Run run(Repair repair, int horizon) {
        Configuration runner = machine.planned;
        resumption.lexAfter(repair.site, repair.dropped);
        runner.copy(sites.here);
        long start = resumption.after(repair.dropped);
        long reach = start;
        int taken = 0;
        boolean survived = false;
        while (!survived && takeSilently(runner, taken)) {
            Lookahead.Token token = machine.lookahead.peek(taken++);
            reach = token.end;
            boolean isFarEnough = taken + repair.dropped >= horizon || isNearLimit(reach);
            survived = token.kind == Codes.EOF || taken >= MIN_TAKEN && isFarEnough;
        }
        sites.effort += EFFORT_PER_CANDIDATE + (reach - start) / BYTES_PER_EFFORT;
        return new Run(repair, survived, taken, reach, runner.state, runner.stack.depth());
    }

    /** Looking ahead for a repair must not be what passes the limit on held input. */
    private boolean isNearLimit(long reach) {
        return reach - machine.output.hold > machine.options.maxBufferBytes() / 2;
    }

    private boolean takeSilently(Configuration runner, int index) {
        for (int moves = 0; moves < sites.moveLimit; moves++) {
            int move = predictor.decide(runner, index);
            sites.effort++;
            if (move == Moves.NONE) {
                return false;
            }
            runner.follow(move);
            if (Moves.takes(move)) {
                return true;
            }
        }
        return false;
    }
}
