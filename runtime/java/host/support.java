/** The capacity to grow to. Past the largest array, the JVM reports that it has no memory. */
static int grownCapacity(int capacity, long needed) {
    return (int) Math.min(Math.max(2L * capacity, needed), Integer.MAX_VALUE);
}

/** A list of numbers that are not boxed. */
static final class IntList {
    private static final int FIRST_CAPACITY = 8;

    private int[] items = new int[FIRST_CAPACITY];
    private int size;

    int size() {
        return size;
    }

    int capacity() {
        return items.length;
    }

    boolean isEmpty() {
        return size == 0;
    }

    int get(int index) {
        return items[index];
    }

    int last() {
        return items[size - 1];
    }

    void set(int index, int item) {
        items[index] = item;
    }

    /** After this, so many items can be added with no more memory. */
    void reserve(int extra) {
        if (items.length - size < extra) {
            items = Arrays.copyOf(items, grownCapacity(items.length, (long) size + extra));
        }
    }

    void add(int item) {
        reserve(1);
        items[size++] = item;
    }

    void dropLast() {
        size--;
    }

    void dropFirst(int count) {
        size -= count;
        System.arraycopy(items, count, items, 0, size);
    }

    void truncate(int kept) {
        size = kept;
    }

    void clear() {
        size = 0;
    }
}

/** A list of anything else. */
static final class ItemList<T> extends ArrayList<T> {
    private static final long serialVersionUID = 1;

    T last() {
        return get(size() - 1);
    }

    void dropFirst(int count) {
        removeRange(0, count);
    }

    void dropLast() {
        remove(size() - 1);
    }

    void truncate(int kept) {
        removeRange(kept, size());
    }
}
