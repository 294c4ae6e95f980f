/** Why no token matched. The subject is a byte or a kind of token. */
record Cause(Reason reason, int subject) {
    enum Reason { UNKNOWN, STRAY_BYTE, UNCLOSED, MALFORMED }

    static final Cause UNKNOWN = new Cause(Reason.UNKNOWN, 0);

    /** Why a scan died in this state, on a codepoint of this size. */
    static Cause of(int state, boolean hasAdvanced, int codepoint, int size) {
        if (size == 1 && codepoint >= Utf8.STRAY_BASE) {
            return new Cause(Reason.STRAY_BYTE, codepoint - Utf8.STRAY_BASE);
        }
        int token = Tables.SCAN_UNFINISHED[state];
        if (token == 0 || !hasAdvanced) {
            return UNKNOWN;
        }
        boolean ranOut = codepoint == Input.END || codepoint == '\n' || codepoint == '\r';
        boolean needsCloser = (Tables.TOKEN_FLAGS[token] & Codes.FLAG_DELIMITED) != 0;
        return new Cause(ranOut && needsCloser ? Reason.UNCLOSED : Reason.MALFORMED, token);
    }

    boolean isKnown() {
        return reason != Reason.UNKNOWN;
    }
}
