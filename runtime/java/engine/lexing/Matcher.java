/** Finds a token, or a run of lex failures, which counts as one. */
final class Matcher {
    /** In codepoints. A longer run counts as several tokens. */
    private static final int MAX_FAILURE_RUN = 4096;
    private static final int KEPT_MATCHES = 256;

    private record Kept(int mode, long start, Scanner.Match match) {}

    private final Scanner scanner;
    private Kept[] kept;

    Matcher(Scanner scanner) {
        this.scanner = scanner;
    }

    /** Recovery lexes the same input many times over, so from the first error matches are kept. */
    void startKeeping() {
        if (kept == null) {
            kept = new Kept[KEPT_MATCHES];
        }
    }

    Scanner.Match find(int mode, long start) {
        if (kept == null) {
            return scan(mode, start);
        }
        int slot = (int) ((start * 3 + mode) % KEPT_MATCHES);
        if (kept[slot] == null || kept[slot].start != start || kept[slot].mode != mode) {
            kept[slot] = new Kept(mode, start, scan(mode, start));
        }
        return kept[slot].match;
    }

    private Scanner.Match scan(int mode, long start) {
        Scanner.Match run = scanner.scan(mode, start);
        for (int length = 1; run.kind() == Codes.LEX_FAILURE && length < MAX_FAILURE_RUN;
                length++) {
            Scanner.Match next = scanner.scan(mode, run.end());
            if (next.kind() != Codes.LEX_FAILURE) {
                break;
            }
            run = run.cause().isKnown() ? new Scanner.Match(run.kind(), next.end(), run.cause())
                                        : next;
        }
        return run;
    }
}
