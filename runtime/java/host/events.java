/** The engine's list of events, in the form that {@link Codes} gives them. */
static final class Events {
    /** The details of an Error. */
    record Fault(String message, long end) {}

    /** For what the last token of a batch usually adds. */
    private static final int SPARE_EVENTS = 128;

    /**
     * The first only tells where the others start, so the engine's indexes are 1 less. There is
     * always room for the batch of a stop.
     */
    long[] items = new long[1 + BATCH_SIZE + SPARE_EVENTS];
    int size = 1;
    /** In the order of their Errors. */
    final Queue<Fault> faults = new ArrayDeque<>();

    /** The whole offset of the first event. */
    private long origin;

    int count() {
        return size - 1;
    }

    void reserve(long extra) {
        if (items.length - size < extra) {
            items = Arrays.copyOf(items, grownCapacity(items.length, size + extra));
        }
    }

    /** Takes events off the front. The rest start at an offset. */
    void retire(int count, long offset) {
        if (count > 0) {
            size -= count;
            System.arraycopy(items, 1 + count, items, 1, size - 1);
        }
        items[0] = Codes.event(0, (int) offset);
        origin = offset;
    }

    /** The start is not kept: it is the end of the event before. */
    void add(int tag, int kind, int label, long start, long end) {
        reserve(1);
        int code = Codes.code(tag, kind == NO_KIND ? Codes.LEX_FAILURE : kind, label);
        items[size++] = Codes.event(code, (int) end);
    }

    void addError(ItemList<String> words, long start, long end) {
        faults.add(new Fault(String.join("", words), end));
        add(TAG_ERROR, 0, 0, start, start);
    }

    /** Replaces all events by the Error of a stop, or by nothing if the message is empty. */
    void stop(String message, long offset) {
        size = 1;
        faults.clear();
        if (!message.isEmpty()) {
            faults.add(new Fault(message, offset));
            add(TAG_ERROR, 0, 0, offset, offset);
        }
    }
    // @if left

    int tag(int index) {
        return Codes.tag(Codes.codeOf(items[index + 1]));
    }

    int rule(int index) {
        return Codes.kind(Codes.codeOf(items[index + 1]));
    }

    int label(int index) {
        return Codes.label(Codes.codeOf(items[index + 1]));
    }

    /** The events span less than 4 GiB, so the low bits of an offset tell the rest. */
    long start(int index) {
        return origin + Integer.toUnsignedLong(Codes.endOf(items[index]) - (int) origin);
    }

    void extend(int count) {
        reserve(count);
        size += count;
    }

    void move(int from, int to) {
        items[to + 1] = items[from + 1];
    }

    void shift(int first, int end, int distance) {
        System.arraycopy(items, first + 1, items, first + 1 + distance, end - first);
    }

    /** Writes an Enter or an Exit that has the rule and the position of another. */
    void copyAs(int from, int to, int tag, int label) {
        int code = Codes.code(tag, rule(from), label);
        items[to + 1] = Codes.event(code, Codes.endOf(items[from + 1]));
    }
    // @end
    // @if named_left

    void setRule(int index, int rule) {
        int code = Codes.code(tag(index), rule, label(index));
        items[index + 1] = Codes.event(code, Codes.endOf(items[index + 1]));
    }
    // @end
}
