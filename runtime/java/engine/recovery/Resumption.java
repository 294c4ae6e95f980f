/** Where lexing goes on after a repair. */
final class Resumption {
    static final int MAX_DROPPED = 3;

    private static final long NOT_LEXED = -1;

    /** How many tokens there are to drop. */
    int droppable;
    /** The trivia that all repairs share. */
    int keptTrivia;

    private final Lookahead lookahead;
    private final Sites sites;
    private final long[] offsets = new long[MAX_DROPPED + 1];
    /** Where the lookahead was lexed from, if that was in the parser's own modes. */
    private long lexedFrom;

    Resumption(Lookahead lookahead, Sites sites) {
        this.lookahead = lookahead;
        this.sites = sites;
    }

    /** The offset after so many tokens are dropped. */
    long after(int dropped) {
        return offsets[dropped];
    }

    /** From now on the repair happens at this offset, after these trivia. */
    void moveTo(long offset, int triviaEnd) {
        offsets[0] = offset;
        keptTrivia = triviaEnd;
        lexedFrom = offset;
        lookahead.restart(offset, triviaEnd);
    }

    /**
     * Sets the lookahead to what follows a site's insertions and so many dropped tokens. Unless the
     * insertions change the modes, it is the same for all sites, and is lexed once.
     */
    void lexAfter(int site, int dropped) {
        sites.goTo(site);
        if (sites.changesModes || lexedFrom != offsets[dropped]) {
            lookahead.restart(offsets[dropped], keptTrivia);
            lookahead.modes.copy(sites.modes);
            lexedFrom = sites.changesModes ? NOT_LEXED : offsets[dropped];
        }
    }

    /** The token after so many dropped ones, which change no mode. */
    Lookahead.Token tokenAfter(int dropped) {
        lexAfter(Sites.ROOT, dropped);
        return lookahead.peek(0);
    }

    void findDroppableTokens() {
        for (droppable = 0; droppable < MAX_DROPPED; droppable++) {
            Lookahead.Token token = tokenAfter(droppable);
            if (token.kind == Codes.EOF) {
                return;
            }
            offsets[droppable + 1] = token.end;
        }
    }
}
