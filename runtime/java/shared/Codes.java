// @include package.in

/**
 * Events as numbers. A <i>code</i> holds a label, a kind and a tag. An event is a code, and the low
 * bits of the offset at which the next event starts.
 */
final class Codes {
    static final int ENTER = 0;
    static final int EXIT = 1;
    static final int TOKEN = 2;
    static final int GARBAGE = 3;
    static final int ERROR = 4;
    // @if left
    /** What a rule has so far becomes its first child. It is never handed out. */
    static final int WRAP = 5;
    // @end

    static final int EOF = 0;
    static final int LEX_FAILURE = Tables.TOKEN_COUNT;

    static final int FLAG_SKIP = 1;
    static final int FLAG_DELIMITED = 4;
    static final int FLAG_MODAL = 8;

    private static final int KIND_SHIFT = 3;
    private static final int LABEL_SHIFT = 17;

    private Codes() {}

    /** No code is negative. */
    static int code(int tag, int kind, int label) {
        return label << LABEL_SHIFT | kind << KIND_SHIFT | tag;
    }

    static int tag(int code) {
        return code & (1 << KIND_SHIFT) - 1;
    }

    static int kind(int code) {
        return (code & (1 << LABEL_SHIFT) - 1) >>> KIND_SHIFT;
    }

    static int label(int code) {
        return code >>> LABEL_SHIFT;
    }

    static long event(int code, int end) {
        return (long) end << Integer.SIZE | code;
    }

    static int codeOf(long event) {
        return (int) event;
    }

    static int endOf(long event) {
        return (int) (event >>> Integer.SIZE);
    }
}
