/** What Errors say. The words are the same in every target language. */
final class Messages {
    static final int END_OF_INPUT = 0;

    private static final int MAX_LISTED = 4;

    private Messages() {}

    static String expected(int phrase) {
        return "expected " + Tables.PHRASES[phrase];
    }

    static String ofCause(Cause cause) {
        if (cause.reason() == Cause.Reason.STRAY_BYTE) {
            return String.format("byte 0x%02X is not UTF-8", cause.subject());
        }
        String token = Tables.tokenName(cause.subject());
        return cause.reason() == Cause.Reason.UNCLOSED ? token + " is never closed"
                                                       : "malformed " + token;
    }

    static String ofStop(Status status) {
        if (status == Status.DEPTH_LIMIT) {
            return "the input is nested deeper than max_depth";
        } else if (status == Status.BUFFER_LIMIT) {
            return "more input is held back than max_buffer_bytes";
        } else if (status == Status.READ_ERROR) {
            return "the input could not be read";
        } else if (status == Status.BAD_ENCODING) {
            return "the input is UTF-16 or UTF-32, not UTF-8";
        }
        return "out of memory";
    }

    /** A short list of what these states could take. */
    static String whatCouldCome(List<Sites.Link> links) {
        List<Integer> phrases = List.copyOf(expectedPhrases(links));
        var message =
                new StringBuilder(expected(phrases.isEmpty() ? END_OF_INPUT : phrases.get(0)));
        for (int i = 1; i < phrases.size() && i < MAX_LISTED; i++) {
            message.append(i + 1 == phrases.size() ? " or " : ", ");
            message.append(Tables.PHRASES[phrases.get(i)]);
        }
        return message.append(phrases.size() > MAX_LISTED ? ", ..." : "").toString();
    }

    /** What the first rule that cannot end wants, and, if the list stays short, the rule in it. */
    private static Set<Integer> expectedPhrases(List<Sites.Link> links) {
        Set<Integer> outer = phrasesOf(Sites.outermost(links).state());
        if (links.size() == 1) {
            return outer;
        }
        Set<Integer> both = phrasesOf(links.get(links.size() - 2).state());
        both.addAll(outer);
        return both.size() <= MAX_LISTED || outer.isEmpty() ? both : outer;
    }

    private static Set<Integer> phrasesOf(int state) {
        Set<Integer> phrases = new LinkedHashSet<>();
        for (int i = Tables.STATE_EXPECTS[state]; i < Tables.STATE_EXPECTS[state + 1]; i++) {
            phrases.add(Tables.EXPECTED_PHRASES[i]);
        }
        return phrases;
    }
}
