// @include package.in

/** Codepoints as bytes. A byte 0xNN that is no part of a valid sequence counts as U+DCNN. */
final class Utf8 {
    static final int MAX_SIZE = 4;

    private Utf8() {}

    /** The value of a codepoint that is not ASCII, and whose size is known. */
    static int decode(byte[] bytes, int at, int size) {
        if (size == 1) {
            return Engine.STRAY_BASE + (bytes[at] & 0xFF);
        }
        int value = bytes[at] & 0x7F >> size;
        for (int i = 1; i < size; i++) {
            value = value << 6 | bytes[at + i] & 0x3F;
        }
        return value;
    }

    /** The size of the first codepoint in [at, end), which is not empty. */
    static int firstSize(byte[] bytes, int at, int end) {
        int lead = bytes[at] & 0xFF;
        int size = Engine.announcedSize(lead);
        for (int i = 1; i < size; i++) {
            if (at + i == end || !Engine.continuesSequence(lead, i, bytes[at + i] & 0xFF)) {
                return 1;
            }
        }
        return size;
    }
    // @if token_lookahead

    /** The size of the last codepoint in [at, end), which is not empty. */
    static int lastSize(byte[] bytes, int at, int end) {
        for (int size = 2; size <= MAX_SIZE && size <= end - at; size++) {
            if (firstSize(bytes, end - size, end) == size) {
                return size;
            }
        }
        return 1;
    }
    // @end
}
