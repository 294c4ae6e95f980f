// @include package.in

/**
 * The fastest way through a parse: it stands on one event at a time, and makes no object for it.
 *
 * <pre>{@code
 * for (Cursor cursor = parser.cursor(); cursor.advance(); ) {
 *     if (cursor.tag() == Event.Tag.TOKEN) {
 *         System.out.println(cursor.text());
 *     }
 * }
 * }</pre>
 *
 * <p>Its methods describe the current event from when {@link #advance} has returned true until the
 * cursor or its parser is asked for another.
 */
public final class Cursor {
    private final Engine.Driver driver;
    private final boolean dropsTokens;

    // The batch: the events [next, ready) are still to come.
    private long[] events;
    private int next;
    private int ready;
    Window window;
    private int origin;

    // The current event, by indexes into the window. The next one starts where it ends.
    int code;
    int from;
    private int to;
    Event.Error error;

    Cursor(Engine.Driver driver) {
        this.driver = driver;
        dropsTokens = driver.options.dropSkips() || driver.options.dropUnlabeledTokens();
    }

    /** Moves to the next event. Returns false at the end. */
    public boolean advance() {
        if (!hasNext()) {
            return false;
        }
        long event = events[next++];
        code = Codes.codeOf(event);
        from = to;
        to = Codes.endOf(event) - origin;
        if (Codes.tag(code) == Engine.TAG_ERROR) {
            error = driver.nextError(from);
        }
        return true;
    }

    /** Returns which kind of event this is. */
    public Event.Tag tag() {
        return Event.TAGS[Codes.tag(code)];
    }

    /** Returns the rule of an Enter or an Exit, or else null. */
    public RuleKind rule() {
        return Codes.tag(code) <= Engine.TAG_EXIT ? Tables.RULE_KINDS[Codes.kind(code)] : null;
    }

    /** Returns the kind of a Token or of Garbage, or else null. */
    public TokenKind kind() {
        boolean isLexeme =
                Codes.tag(code) == Engine.TAG_TOKEN || Codes.tag(code) == Engine.TAG_GARBAGE;
        return isLexeme ? Tables.TOKEN_KINDS[Codes.kind(code)] : null;
    }

    /** Returns the label of an Enter or a Token, or else {@link Label#NONE}. */
    public Label label() {
        return Tables.LABELS[Codes.label(code)];
    }

    /** Returns the message of an Error, or else null. */
    public String message() {
        return Codes.tag(code) == Engine.TAG_ERROR ? error.message() : null;
    }

    /** Returns the offset at which the event starts, without counting lines. */
    public long startOffset() {
        return window.start + from;
    }

    /** Returns the offset at which the event ends, without counting lines. */
    public long endOffset() {
        return window.start + spanEnd();
    }

    /** Returns where the event starts. */
    public Pos pos() {
        return window.pos(from);
    }

    /** Returns the event's span, which is empty for an Enter or an Exit. */
    public Span span() {
        return new Span(pos(), window.pos(spanEnd()));
    }

    /** Returns the text of the event's span. */
    public String text() {
        return window.text(from, spanEnd());
    }

    /** Returns the event as an object that may be kept. */
    public Event event() {
        int tag = Codes.tag(code);
        if (tag == Engine.TAG_ENTER) {
            return new Event.Enter(window, code, from);
        } else if (tag == Engine.TAG_EXIT) {
            return new Event.Exit(window, code, from);
        }
        return tag == Engine.TAG_ERROR ? error : lexeme();
    }

    Event.Lexeme lexeme() {
        if (Codes.tag(code) == Engine.TAG_TOKEN) {
            return new Event.Token(window, code, from, to);
        }
        return new Event.Garbage(window, code, from, to);
    }

    boolean hasNext() {
        return next < ready && !dropsTokens || findNext();
    }

    private boolean findNext() {
        while (next < ready || refill()) {
            if (!dropsTokens || !isDropped(Codes.codeOf(events[next]))) {
                return true;
            }
            to = Codes.endOf(events[next++]) - origin;
        }
        return false;
    }

    private boolean isDropped(int candidate) {
        int kind = Codes.kind(candidate);
        return candidate == Codes.code(Engine.TAG_TOKEN, kind, 0) && kind != Codes.LEX_FAILURE
                && (driver.options.dropUnlabeledTokens() || Tables.isSkipKind(kind));
    }

    private boolean refill() {
        ready = 1 + driver.fillBatch();
        next = 1;
        events = driver.events();
        window = driver.window();
        origin = (int) window.start;
        to = Codes.endOf(events[0]) - origin;
        return next < ready;
    }

    /** An Error covers the token after it. */
    private int spanEnd() {
        return Codes.tag(code) == Engine.TAG_ERROR ? error.to : to;
    }
}
