/** Scans the usual token: one that lies in the bytes at hand, and needs no falling back. */
static final class FastScanner {
    /** In the place of a kind: the engine must scan this. */
    static final int UNKNOWN = 0;
    static final int MAX_SKIPS = 64;
    /**
     * In bytes. Recovery lexes the same input many times, and has a cache for what is longer.
     */
    private static final int MAX_RESCANNED = 256;

    /** The skips before the latest token, as events. */
    final long[] skips = new long[MAX_SKIPS];
    int skipCount;
    /** Where that token ends, as an index into the window. */
    int end;

    private byte[] bytes;
    /** The low bits of the offset of the first byte. */
    private int origin;
    private int limit;

    void open(Reader reader) {
        bytes = reader.input.window.bytes;
        origin = (int) reader.input.window.start;
        // Any codepoint that starts before the limit can be decoded.
        limit = reader.input.indexOf(reader.readableEnd()) - (Utf8.MAX_SIZE - 1);
    }

    /** Scans skips, and then a token, whose kind it returns. */
    int scanToken(int mode, int start) {
        int firstRow = ScanRows.firstRow(mode);
        end = start;
        for (skipCount = 0; skipCount < MAX_SKIPS; skipCount++) {
            int ending = scan(firstRow, end);
            if ((ending & ScanRows.IS_SKIP) == 0) {
                return ScanRows.kindOf(ending);
            }
            int code = Codes.code(TAG_TOKEN, ScanRows.kindOf(ending), 0);
            skips[skipCount] = Codes.event(code, origin + end);
        }
        return UNKNOWN;
    }

    /** Adds the next token and its skips to the lookahead, or returns false. */
    boolean lexInto(Lookahead lookahead) {
        Reader reader = lookahead.lexer.scanner.reader;
        long offset = lookahead.offset;
        int start = reader.input.indexOf(offset);
        open(reader);
        if (!lookahead.lexer.cache.isEmpty() && limit - start > MAX_RESCANNED) {
            limit = start + MAX_RESCANNED;
        }
        int kind = scanToken(lookahead.mode, start);
        if (kind == UNKNOWN) {
            return false;
        }
        for (int i = 0; i < skipCount; i++) {
            long skipEnd = offset + (Codes.endOf(skips[i]) - (int) offset);
            lookahead.addTrivia(TAG_TOKEN, Codes.kind(Codes.codeOf(skips[i])), skipEnd);
        }
        lookahead.addToken(kind, CAUSE_UNKNOWN, offset + (end - start));
        return true;
    }

    // @if engine_fast_path
    /** Adds the skips before the next token, and returns its kind. */
    int scanInto(FastTokens tokens, Input input, int mode) {
        int first = input.indexOf(tokens.origin);
        int firstRow = ScanRows.firstRow(mode);
        bytes = input.window.bytes;
        limit = first + tokens.limit - (Utf8.MAX_SIZE - 1);
        while (true) {
            int ending = scan(firstRow, first + tokens.offset);
            int kind = ScanRows.kindOf(ending);
            if (kind != UNKNOWN) {
                tokens.offset = end - first;
            }
            if ((ending & ScanRows.IS_SKIP) == 0) {
                return kind;
            }
            tokens.skips.add(kind);
            tokens.skips.add(tokens.offset);
        }
    }

    // @end
    /** Returns the scan's ending, and sets {@link #end}. */
    private int scan(int firstRow, int start) {
        int row = firstRow;
        for (int at = start; at < limit;) {
            int transition;
            if (bytes[at] >= 0) {
                transition = ScanRows.TRANSITIONS[row + bytes[at]];
                if (transition > 0) {
                    at = transition == row ? passRun(row, at + 1) : at + 1;
                }
            } else {
                int size = Utf8.firstSize(bytes, at, at + Utf8.MAX_SIZE);
                transition = ScanRows.transitionOn(
                        row, new Codepoint(Utf8.decode(bytes, at, size), size));
                at += transition > 0 ? size : 0;
            }
            if (transition < 0) {
                end = (~transition & ScanRows.TAKES_BYTE) != 0 ? at + 1 : at;
                // @if token_lookahead
                if ((~transition & ScanRows.HAS_OVERRUN) != 0) {
                    giveBackOverrun(row, start);
                }
                // @end
                return ~transition;
            }
            row = transition;
        }
        return UNKNOWN;
    }

    /** Passes the bytes on which a row leads to itself. No load waits for the one before it. */
    private int passRun(int row, int start) {
        int at = start;
        while (at < limit && bytes[at] >= 0 && ScanRows.TRANSITIONS[row + bytes[at]] == row) {
            at++;
        }
        return at;
    }
    // @if token_lookahead

    private void giveBackOverrun(int row, int start) {
        for (int back = Tables.SCAN_BACK[ScanRows.stateOf(row)]; back > 0; back--) {
            end -= Utf8.lastSize(bytes, start, end);
        }
    }
    // @end
}

static boolean lexQuickly(Lookahead lookahead) {
    return lookahead.lexer.scanner.reader.input.aheadScanner.lexInto(lookahead);
}
// @if engine_fast_path

static int scanQuickly(FastTokens tokens, Input input, int mode) {
    return input.aheadScanner.scanInto(tokens, input, mode);
}
// @end
