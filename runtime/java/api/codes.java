// @include package.in

/**
 * Events as numbers. A <i>code</i> holds a label, a kind and a tag. An event is a code, and the low
 * bits of the offset at which the next event starts.
 */
final class Codes {
    static final int LEX_FAILURE = Tables.TOKEN_COUNT;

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
