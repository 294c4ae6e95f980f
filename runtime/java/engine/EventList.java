/** A list of events, in the form that {@link Codes} gives them. */
final class EventList {
    long[] items;
    int size;

    EventList(int capacity) {
        items = new long[capacity];
    }

    void reserve(long extra) {
        if (items.length - size < extra) {
            items = Arrays.copyOf(items, IntStack.grown(items.length, size + extra));
        }
    }

    void add(int code, long end) {
        reserve(1);
        items[size++] = Codes.event(code, (int) end);
    }

    /** Adds an event that has no width. */
    void addMark(int code) {
        add(code, Codes.endOf(items[size - 1]));
    }

    void removeFirst(int count) {
        size -= count;
        System.arraycopy(items, count, items, 0, size);
    }

    /**
     * Adds the trivia [from, to) that come before a token. They go before the first Enter that is
     * still open, among the marks from {@code firstMark} on.
     */
    void addTrivia(int firstMark, long[] trivia, int from, int to) {
        int count = to - from;
        if (count == 0) {
            return;
        }
        reserve(count);
        int place = firstOpenEnter(firstMark);
        int end = Codes.endOf(trivia[to - 1]);
        for (int i = size - 1; i >= place; i--) {
            items[i + count] = Codes.event(Codes.codeOf(items[i]), end);
        }
        System.arraycopy(trivia, from, items, place, count);
        size += count;
    }

    private int firstOpenEnter(int firstMark) {
        int place = size;
        int closed = 0;
        for (int i = size - 1; i >= firstMark; i--) {
            int tag = Codes.tag(Codes.codeOf(items[i]));
            if (tag == Codes.EXIT) {
                closed++;
            } else if (tag == Codes.ENTER && closed > 0) {
                closed--;
            } else if (tag == Codes.ENTER) {
                place = i;
            }
        }
        return place;
    }
}
