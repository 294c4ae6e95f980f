// @include package.in

import java.util.Arrays;

/**
 * One step of a parse. An event never changes, and may be kept for as long as is wanted. It makes
 * its text and its positions only when it is asked for them.
 */
public abstract sealed class Event {
    /** The five kinds of event, for a {@code switch}. */
    public enum Tag {
        /** {@link Enter} */
        ENTER,
        /** {@link Exit} */
        EXIT,
        /** {@link Token} */
        TOKEN,
        /** {@link Garbage} */
        GARBAGE,
        /** {@link Error} */
        ERROR
    }

    static final Tag[] TAGS = Tag.values();

    final Window window;
    final int code;
    final int from;

    private Event(Window window, int code, int from) {
        this.window = window;
        this.code = code;
        this.from = from;
    }

    /** Returns which kind of event this is. */
    public final Tag tag() {
        return TAGS[Codes.tag(code)];
    }

    /** Returns where the event starts. */
    public final Pos pos() {
        return window.pos(from);
    }

    private static String prefix(Label label) {
        return label == Label.NONE ? "" : label.grammarName() + ":";
    }

    /** A rule begins. */
    public static final class Enter extends Event {
        Enter(Window window, int code, int at) {
            super(window, code, at);
        }

        /** Returns the rule. */
        public RuleKind rule() {
            return Tables.RULE_KINDS[Codes.kind(code)];
        }

        /** Returns the label of the reference to the rule, or {@link Label#NONE}. */
        public Label label() {
            return Tables.LABELS[Codes.label(code)];
        }

        @Override
        public String toString() {
            return pos() + " enter " + prefix(label()) + rule().grammarName();
        }
    }

    /** The latest open rule ends. */
    public static final class Exit extends Event {
        Exit(Window window, int code, int at) {
            super(window, code, at);
        }

        /** Returns the rule. */
        public RuleKind rule() {
            return Tables.RULE_KINDS[Codes.kind(code)];
        }

        @Override
        public String toString() {
            return pos() + " exit " + rule().grammarName();
        }
    }

    /** A piece of the input: a {@link Token} or {@link Garbage}. Together they tile the input. */
    public abstract static sealed class Lexeme extends Event implements Element {
        private final int to;

        private Lexeme(Window window, int code, int from, int to) {
            super(window, code, from);
            this.to = to;
        }

        /** Returns the kind, which is {@link TokenKind#LEX_ERROR} where no token matches. */
        public final TokenKind kind() {
            return Tables.TOKEN_KINDS[Codes.kind(code)];
        }

        @Override
        public final Label label() {
            return Tables.LABELS[Codes.label(code)];
        }

        @Override
        public final Span span() {
            return new Span(pos(), window.pos(to));
        }

        /** Returns the text as it stands in the input, with U+FFFD for bytes that are not UTF-8. */
        @Override
        public final String text() {
            return window.text(from, to);
        }

        /** Returns a copy of the very bytes. */
        public final byte[] bytes() {
            return Arrays.copyOfRange(window.bytes, from, to);
        }

        /** Returns where the text starts in the source string, or -1 if the source is no string. */
        public final int startIndex() {
            return window.index(from);
        }

        /** Returns where the text ends in the source string, or -1 if the source is no string. */
        public final int endIndex() {
            return window.index(to);
        }

        @Override
        public final String toString() {
            String word = this instanceof Token ? " token " : " garbage ";
            return span() + word + prefix(label()) + kind().grammarName() + " " + text();
        }
    }

    /** A token that the parser took, a skip, or a codepoint at which no token starts. */
    public static final class Token extends Lexeme {
        Token(Window window, int code, int from, int to) {
            super(window, code, from, to);
        }
    }

    /** A token that recovery dropped. */
    public static final class Garbage extends Lexeme {
        Garbage(Window window, int code, int from, int to) {
            super(window, code, from, to);
        }
    }

    /** A fault in the input, after which the parse goes on, or the cause of a stop. */
    public static final class Error extends Event {
        final int to;
        private final String message;

        Error(Window window, int from, int to, String message) {
            super(window, Engine.TAG_ERROR, from);
            this.to = to;
            this.message = message;
        }

        /** Returns what is wrong, such as "expected `:`". */
        public String message() {
            return message;
        }

        /** Returns the first token that was dropped, or an empty span where one is missing. */
        public Span span() {
            return new Span(pos(), window.pos(to));
        }

        @Override
        public String toString() {
            return span() + " error " + message;
        }
    }
}
