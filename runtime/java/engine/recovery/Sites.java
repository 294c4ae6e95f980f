/**
 * The places that a repair can get to by inserting tokens. A repair is a list of moves, and is
 * never predicted again: a greedy loop could swallow its insertions for ever.
 */
final class Sites {
    /** No insertion. */
    static final int ROOT = 0;
    /** Tokens of the shortest ending that one repair inserts. */
    static final int MAX_ENDING = 32;

    private static final int MAX_LINKS = 16;

    /** From its parent: some moves of the shortest ending that take no token, then a repair. */
    record Site(int parent, int endingMoves, int repair) {}

    /** A state that the parser can get to with no token. */
    record Link(int state, int endingMoves) {}

    /** The parser and its modes at the site that was last gone to. */
    final Configuration here;
    final Overlay modes;
    /** Whether the way to that site has a mode action. */
    boolean changesModes;

    /** Sites 1 up to this one lie along the shortest ending. */
    int endingCount;
    /** For one token, while this error is repaired. */
    int moveLimit;
    /** The work spent on recovery in this parse. Every target counts it in the same way. */
    long effort;

    private final Machine machine;
    private final List<Site> sites = new ArrayList<>();
    private final IntStack route = new IntStack();
    private int current;

    Sites(Machine machine) {
        this.machine = machine;
        here = new Configuration(machine.stack);
        modes = new Overlay(machine.modes);
    }

    int count() {
        return sites.size();
    }

    /** Begins anew: the root, then a site after each token of the shortest ending. */
    void addEndingSites() {
        sites.clear();
        sites.add(new Site(ROOT, 0, 0));
        goToRoot();
        for (endingCount = 0; endingCount < MAX_ENDING; endingCount++) {
            Link link = outermost(findLinks(endingCount));
            if (link.state == Moves.END_STATE || !Moves.needsToken(link.state)) {
                return;
            }
            sites.add(new Site(endingCount, link.endingMoves, Tables.STATE_ENDING[link.state]));
        }
    }

    /**
     * Adds a site for each token that can be inserted at one. What an outer rule wants comes first:
     * a missing comma is likelier than a missing operator.
     */
    void addInsertionSites(int parent) {
        List<Link> links = findLinks(parent);
        for (int i = links.size() - 1; i >= 0; i--) {
            Link link = links.get(i);
            int end = Tables.STATE_REPAIRS[link.state + 1];
            for (int repair = Tables.STATE_REPAIRS[link.state]; repair < end; repair++) {
                sites.add(new Site(parent, link.endingMoves, repair));
            }
        }
    }

    /**
     * The states that can take a token at a site, innermost first. The last is the first one that
     * needs a token, unless the limit on moves comes before it.
     */
    List<Link> findLinks(int site) {
        goTo(site);
        Configuration walker = machine.planned;
        walker.copy(here);
        List<Link> links = new ArrayList<>();
        int moves = 0;
        for (; !Moves.needsToken(walker.state) && moves < moveLimit; moves++) {
            if (links.size() + 1 < MAX_LINKS && isNewLink(links, walker.state)) {
                links.add(new Link(walker.state, moves));
            }
            walker.follow(Moves.ending(walker.state));
        }
        links.add(new Link(walker.state, moves));
        effort += moves;
        return links;
    }

    static Link outermost(List<Link> links) {
        return links.get(links.size() - 1);
    }

    /** Of a state that comes twice, the inner one counts. */
    private static boolean isNewLink(List<Link> links, int state) {
        for (Link link : links) {
            if (link.state == state) {
                return false;
            }
        }
        return Tables.STATE_EXPECTS[state] != Tables.STATE_EXPECTS[state + 1];
    }

    /** The sites on the way from the root to one. */
    List<Site> wayTo(int site) {
        traceRoute(site, ROOT);
        List<Site> way = new ArrayList<>();
        while (route.size > 0) {
            way.add(sites.get(route.pop()));
        }
        return way;
    }

    void goTo(int site) {
        if (traceRoute(site, current) == ROOT) {
            goToRoot();
        }
        while (route.size > 0) {
            enter(sites.get(route.pop()));
        }
        current = site;
    }

    /** Lists the sites from one back to {@code start}, or else to the root. Returns which. */
    private int traceRoute(int site, int start) {
        int passed = site;
        for (; passed != start && passed != ROOT; passed = sites.get(passed).parent) {
            route.push(passed);
        }
        return passed;
    }

    private void goToRoot() {
        here.reset(machine.state);
        modes.reset();
        changesModes = false;
        current = ROOT;
    }

    private void enter(Site site) {
        for (int i = 0; i < site.endingMoves; i++) {
            here.follow(Moves.ending(here.state));
        }
        here.follow(Tables.REPAIR_MOVE[site.repair]);
        int kind = Tables.REPAIR_TOKEN[site.repair];
        modes.applyModeActions(kind);
        changesModes |= Dfa.isModal(kind);
    }
}
