/** A stack as it would be after some pops and pushes. The real one stays as it is. */
final class Overlay {
    /** What lies on top of what is left of the real stack. */
    final IntStack own = new IntStack();

    private final IntStack real;
    /** How much of the real stack is left. */
    private int base;

    Overlay(IntStack real) {
        this.real = real;
    }

    void reset() {
        base = real.size;
        own.size = 0;
    }

    void copy(Overlay other) {
        base = other.base;
        own.size = 0;
        own.pushAll(other.own.items, 0, other.own.size);
    }

    /** Makes the real stack the same as this one. */
    void commit() {
        real.size = base;
        real.pushAll(own.items, 0, own.size);
    }

    int depth() {
        return base + own.size;
    }

    /** As with the real stack, an empty one gives 0. */
    int top() {
        return own.size > 0 || base == 0 ? own.top() : real.items[base - 1];
    }

    int pop() {
        int top = top();
        if (own.size > 0) {
            own.size--;
        } else if (base > 0) {
            base--;
        }
        return top;
    }

    /** On a stack of modes: does what a token's actions say. */
    void applyModeActions(int kind) {
        if (Dfa.isModal(kind)) {
            for (int i = 0; i < Tables.TOKEN_POPS[kind]; i++) {
                pop();
            }
            own.pushAll(
                    Tables.PUSHED_MODES, Tables.TOKEN_PUSHES[kind], Tables.TOKEN_PUSHES[kind + 1]);
        }
    }
}
