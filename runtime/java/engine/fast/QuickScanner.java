/** Scans the usual token: one that lies in the bytes at hand, and needs no falling back. */
final class QuickScanner {
    /** In the place of a kind: the engine must scan this. */
    static final int UNKNOWN = 0;
    static final int MAX_SKIPS = 64;

    /** The skips before the latest token, as events. */
    final long[] skips = new long[MAX_SKIPS];
    int skipCount;
    /** Where that token ends, as an index into the window. */
    int end;

    private byte[] bytes;
    /** The low bits of the offset of the first byte. */
    private int origin;
    private int limit;

    void open(Input input) {
        bytes = input.window.bytes;
        origin = (int) input.window.start;
        // Any codepoint that starts before the limit can be decoded.
        limit = input.indexOf(input.readableEnd()) - (Utf8.MAX_SIZE - 1);
    }

    /** Scans skips, and then a token, whose kind it returns. */
    int scanToken(int firstRow, int start) {
        end = start;
        for (skipCount = 0; skipCount < MAX_SKIPS; skipCount++) {
            int ending = scan(firstRow, end);
            if ((ending & ScanRows.IS_SKIP) == 0) {
                return ScanRows.kindOf(ending);
            }
            int code = Codes.code(Codes.TOKEN, ScanRows.kindOf(ending), 0);
            skips[skipCount] = Codes.event(code, origin + end);
        }
        return UNKNOWN;
    }

    /** Returns the step that ends the scan, and sets {@link #end}. */
    private int scan(int firstRow, int start) {
        int row = firstRow;
        for (int at = start; at < limit;) {
            int step;
            if (bytes[at] >= 0) {
                step = ScanRows.STEPS[row + bytes[at]];
                if (step > 0) {
                    at = step == row ? passLoop(row, at + 1) : at + 1;
                }
            } else {
                int size = Utf8.firstSize(bytes, at, at + Utf8.MAX_SIZE);
                step = ScanRows.stepOn(row, Utf8.decode(bytes, at, size));
                at += step > 0 ? size : 0;
            }
            if (step < 0) {
                end = tokenEnd(row, step, start, at);
                return step;
            }
            row = step;
        }
        return UNKNOWN;
    }

    /** Passes the bytes on which a row leads to itself. No step waits for the one before it. */
    private int passLoop(int row, int start) {
        int at = start;
        while (at < limit && bytes[at] >= 0 && ScanRows.STEPS[row + bytes[at]] == row) {
            at++;
        }
        return at;
    }

    private int tokenEnd(int row, int ending, int start, int at) {
        if ((ending & ScanRows.HAS_OVERRUN) != 0) {
            return Dfa.tokenEnd(ScanRows.stateOf(row), bytes, start, at);
        }
        return (ending & ScanRows.TAKES_BYTE) != 0 ? at + 1 : at;
    }
}
