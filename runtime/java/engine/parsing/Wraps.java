/**
 * The events of left-recursive rules. An operator wraps what came before it in a new node, whose
 * Enter belongs far back. So the operator leaves a mark, events are held back until the outermost
 * such rule ends, and then one pass from the back turns each mark into an Exit and an Enter.
 */
final class Wraps {
    /** On the stack of labels: the node whose marks lie above this entry. */
    private static final int NODE = -1;

    private final EventList events;
    private final IntStack labels = new IntStack();

    /** The events before this index have been looked at. */
    private int seen = 1;
    private int openRules;
    /** The Enter of the outermost open rule, and the marks since then. */
    private int heldFrom;
    private int heldMarks;

    Wraps(EventList events) {
        this.events = events;
    }

    static boolean isLeftRule(int rule) {
        return Tables.RULE_IS_LEFT[rule] != 0;
    }

    /** Takes the memory that settling can need once so many more events are there. */
    void reserve(int extra) {
        events.reserve(2L * extra + heldMarks + events.size - seen);
        labels.reserve(events.size + extra);
    }

    /** So many events have been removed from the front. */
    void shift(int count) {
        seen -= count;
        heldFrom -= count;
    }

    /** Unfolds the marks of the rules that have ended. Returns how many events are final. */
    int settle() {
        reserve(0);
        int dueMarks = trackNewEvents();
        int finalCount = openRules > 0 ? heldFrom : events.size;
        if (dueMarks > 0) {
            unfold(finalCount, dueMarks);
            heldFrom += dueMarks;
        }
        seen = events.size;
        return finalCount + dueMarks;
    }

    /** Returns the number of marks in outermost rules that have ended. */
    private int trackNewEvents() {
        int dueMarks = 0;
        for (int i = seen; i < events.size; i++) {
            int code = Codes.codeOf(events.items[i]);
            int tag = Codes.tag(code);
            if (tag == Codes.WRAP) {
                heldMarks++;
            } else if (tag == Codes.ENTER && isLeftRule(Codes.kind(code)) && openRules++ == 0) {
                heldFrom = i;
            } else if (tag == Codes.EXIT && isLeftRule(Codes.kind(code)) && --openRules == 0) {
                dueMarks += heldMarks;
                heldMarks = 0;
            }
        }
        return dueMarks;
    }

    /** Unfolds all the marks before an index, which makes one more event for each. */
    private void unfold(int end, int marks) {
        long[] items = events.items;
        System.arraycopy(items, end, items, end + marks, events.size - end);
        events.size += marks;
        for (int in = end, out = end + marks; in != out;) {
            long event = items[--in];
            int code = Codes.codeOf(event);
            if (Codes.tag(code) == Codes.ENTER) {
                out = writeWrappedEnters(event, out);
            } else if (Codes.tag(code) == Codes.EXIT) {
                labels.push(NODE);
            } else if (Codes.tag(code) == Codes.WRAP) {
                labels.push(Codes.label(code));
                event = recoded(event, Codes.EXIT, 0);
            }
            items[--out] = event;
        }
        labels.size = 0;
    }

    /** Writes the Enters of the nodes that were wrapped, innermost first, before {@code end}. */
    private int writeWrappedEnters(long enter, int end) {
        int out = end;
        for (int label; labels.size > 0 && (label = labels.pop()) != NODE;) {
            events.items[--out] = recoded(enter, Codes.ENTER, label);
        }
        return out;
    }

    private static long recoded(long event, int tag, int label) {
        int rule = Codes.kind(Codes.codeOf(event));
        return Codes.event(Codes.code(tag, rule, label), Codes.endOf(event));
    }
}
