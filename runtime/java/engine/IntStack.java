/** A stack of states, modes or moves. */
final class IntStack {
    private static final int FIRST_CAPACITY = 32;

    int[] items = new int[FIRST_CAPACITY];
    int size;

    /** The capacity to grow to. Past the largest array, the JVM reports that it has no memory. */
    static int grown(int capacity, long needed) {
        return (int) Math.min(Math.max(2L * capacity, needed), Integer.MAX_VALUE);
    }

    void reserve(int extra) {
        if (items.length - size < extra) {
            items = Arrays.copyOf(items, grown(items.length, (long) size + extra));
        }
    }

    void push(int item) {
        reserve(1);
        items[size++] = item;
    }

    /** Pushes the values [from, to). */
    void pushAll(int[] values, int from, int to) {
        reserve(to - from);
        for (int i = from; i < to; i++) {
            items[size++] = values[i];
        }
    }

    int pop() {
        return items[--size];
    }

    /** An empty stack gives 0, which is the default mode, and the state that ends a parse. */
    int top() {
        return size > 0 ? items[size - 1] : 0;
    }

    /** On a stack of modes: does what a token's actions say. */
    void applyModeActions(int kind) {
        if (Dfa.isModal(kind)) {
            size = Math.max(size - Tables.TOKEN_POPS[kind], 0);
            pushAll(Tables.PUSHED_MODES, Tables.TOKEN_PUSHES[kind], Tables.TOKEN_PUSHES[kind + 1]);
        }
    }
}
