/** Events on their way out. The one at index 0 only tells where the others start. */
final class Output {
    /** In events. One step may write more. */
    static final int BATCH_SIZE = 512;

    /** The details of an Error. */
    record Fault(String message, long end) {}

    final EventList events = new EventList(BATCH_SIZE);
    /** In the order of their Errors. */
    final Queue<Fault> faults = new ArrayDeque<>();

    /** The events before this index are final. */
    int ready = 1;
    /** The offset of the first event. */
    long start;
    /** The end of the latest final event: the input from here on is held back. */
    long hold;
    /** The end of the latest event, final or not. */
    long offset;
    // @if left

    private final Wraps wraps = new Wraps(events);
    // @end

    Output() {
        events.add(Codes.EXIT, 0);
    }

    void beginAt(int firstOffset) {
        events.items[0] = Codes.event(Codes.EXIT, firstOffset);
        start = firstOffset;
        hold = firstOffset;
        offset = firstOffset;
    }

    boolean hasReadyEvents() {
        return ready > 1;
    }

    void addFault(String message, long end) {
        faults.add(new Fault(message, end));
    }

    /** After this, so many events can be added and published with no more memory. */
    void reserve(int extra) {
        events.reserve(extra);
        // @if left
        wraps.reserve(extra);
        // @end
    }

    /** Makes the events final, as far as they can be. */
    void publish() {
        int finalCount = events.size;
        // @if left
        finalCount = wraps.settle();
        // @end
        ready = finalCount;
        offset = endOf(events.size - 1);
        hold = endOf(ready - 1);
    }

    /** Moves the events that are still held back to the front. */
    void retireBatch() {
        if (hasReadyEvents()) {
            events.removeFirst(ready - 1);
            // @if left
            wraps.shift(ready - 1);
            // @end
        }
        start = hold;
        ready = 1;
    }

    /** After a stop, what was not final is never seen. No event is ready. */
    void dropHeldEvents() {
        events.size = 1;
        faults.clear();
    }

    /** The whole offset from its low bits. The events here span less than 4 GiB. */
    private long endOf(int index) {
        return start + Integer.toUnsignedLong(Codes.endOf(events.items[index]) - (int) start);
    }
}
