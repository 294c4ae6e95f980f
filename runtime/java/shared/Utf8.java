// @include package.in

/** Codepoints as bytes. A byte 0xNN that is no part of a valid sequence counts as U+DCNN. */
final class Utf8 {
    static final int STRAY_BASE = 0xDC00;
    static final int MAX_SIZE = 4;

    private Utf8() {}

    /** The size of the sequence that a byte would begin. */
    static int announcedSize(int lead) {
        if (lead < 0xC2 || lead > 0xF4) {
            return 1;
        }
        return lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    }

    /** The value of a codepoint that is not ASCII, and whose size is known. */
    static int decode(byte[] bytes, int at, int size) {
        if (size == 1) {
            return STRAY_BASE + (bytes[at] & 0xFF);
        }
        int value = bytes[at] & 0x7F >> size;
        for (int i = 1; i < size; i++) {
            value = value << 6 | bytes[at + i] & 0x3F;
        }
        return value;
    }

    /** The range of the second byte rules out overlong forms, surrogates and values too large. */
    static boolean continues(int lead, int index, int next) {
        if (next < 0x80 || next > 0xBF) {
            return false;
        }
        if (index == 1 && (lead == 0xE0 || lead == 0xF0)) {
            return next >= (lead == 0xE0 ? 0xA0 : 0x90);
        }
        if (index == 1 && (lead == 0xED || lead == 0xF4)) {
            return next < (lead == 0xED ? 0xA0 : 0x90);
        }
        return true;
    }

    /** The size of the first codepoint in [at, end), which is not empty. */
    static int firstSize(byte[] bytes, int at, int end) {
        int lead = bytes[at] & 0xFF;
        int size = announcedSize(lead);
        for (int i = 1; i < size; i++) {
            if (at + i == end || !continues(lead, i, bytes[at + i] & 0xFF)) {
                return 1;
            }
        }
        return size;
    }

    /** The size of the last codepoint in [at, end), which is not empty. */
    static int lastSize(byte[] bytes, int at, int end) {
        for (int size = 2; size <= MAX_SIZE && size <= end - at; size++) {
            if (firstSize(bytes, end - size, end) == size) {
                return size;
            }
        }
        return 1;
    }
}
