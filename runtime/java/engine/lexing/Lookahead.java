/**
 * The tokens ahead of the parser, lexed as they are asked for. Only tokens change the lexer's
 * modes, so the lookahead is the same whatever the parser will make of it.
 */
final class Lookahead {
    /** Tokens that are taken before their room is reused. */
    private static final int MIN_COMPACTED = 256;

    /** A token that is no skip, or a run of lex failures. */
    static final class Token {
        final int kind;
        final long start;
        final long end;
        final Cause cause;
        /** The trivia before this index come before the token. */
        int triviaEnd;
        // @if trials
        /** The latest of the verdicts on trials that began here. */
        Trials.Verdict verdict;
        // @end

        Token(long start, Scanner.Match match, int triviaEnd) {
            this.start = start;
            this.triviaEnd = triviaEnd;
            kind = match.kind();
            end = match.end();
            cause = match.cause();
        }
    }

    final Scanner scanner;
    final Matcher matcher;
    /** Skips, and what recovery dropped. */
    final EventList trivia = new EventList(16);
    /** The modes where lexing goes on. */
    final Overlay modes;

    private final Output output;
    private final List<Token> tokens = new ArrayList<>();
    private int firstToken;
    private int firstTrivia;
    /** Where lexing goes on. */
    private long offset;

    Lookahead(Input input, Output output, IntStack parserModes) {
        this.output = output;
        scanner = new Scanner(input, output);
        matcher = new Matcher(scanner);
        modes = new Overlay(parserModes);
    }

    boolean isEmpty() {
        return tokens.isEmpty() && trivia.size == 0;
    }

    /** The token so far ahead. */
    Token peek(int index) {
        while (firstToken + index >= tokens.size()) {
            lexToken();
        }
        return tokens.get(firstToken + index);
    }

    /** Hands the trivia before an index to the output, whose latest marks begin at another. */
    void writeTrivia(int triviaEnd, int firstMark) {
        output.events.addTrivia(firstMark, trivia.items, firstTrivia, triviaEnd);
        firstTrivia = triviaEnd;
    }

    /**
     * Forgets the tokens, and the trivia from an index on. Lexing goes on in the parser's modes.
     */
    void restart(long start, int triviaEnd) {
        tokens.clear();
        firstToken = 0;
        trivia.size = triviaEnd;
        offset = start;
        modes.reset();
    }

    /** Forgets all that lies past the latest token that was taken. */
    void clear() {
        restart(output.offset, 0);
        firstTrivia = 0;
    }

    /** The parser has taken the first token. */
    void shift() {
        firstToken++;
        if (firstToken == tokens.size()) {
            clear();
        } else if (firstToken >= MIN_COMPACTED && firstToken * 2L >= tokens.size()) {
            compact();
        }
    }

    private void lexToken() {
        int mode = modes.top();
        Scanner.Match match = matcher.find(mode, offset);
        while (Tables.isSkipKind(match.kind())) {
            offset = match.end();
            trivia.add(Codes.code(Codes.TOKEN, match.kind(), 0), offset);
            match = matcher.find(mode, offset);
        }
        tokens.add(new Token(offset, match, trivia.size));
        modes.applyModeActions(match.kind());
        offset = match.end();
    }

    private void compact() {
        tokens.subList(0, firstToken).clear();
        trivia.removeFirst(firstTrivia);
        for (Token token : tokens) {
            token.triviaEnd -= firstTrivia;
        }
        firstToken = 0;
        firstTrivia = 0;
    }
}
