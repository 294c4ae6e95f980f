// @include package.in

import java.util.Objects;

/**
 * How to parse. Begin with {@link #DEFAULT}: {@code Options.DEFAULT.withDropSkips(true)}.
 *
 * @param dropSkips leaves out skip tokens
 * @param dropUnlabeledTokens leaves out all tokens with no label, but not lex failures
 * @param startMode is pushed first; with {@link Mode#DEFAULT} the rule's first tokens decide
 * @param maxDepth bounds the open rules, and the pushed modes; 0 means 1,000,000
 * @param maxBufferBytes bounds the input that is held back; 0 means 256 MiB, and more than 1 GiB
 *     means 1 GiB
 * @param interactive makes a repair read nothing past the end of the line on which the error stands
 * @param maxBacktrackTokens is how long a choice stays open after its alternative ends; 0 means 256
 */
public record Options(boolean dropSkips, boolean dropUnlabeledTokens, Mode startMode, int maxDepth,
        int maxBufferBytes, boolean interactive, int maxBacktrackTokens) {
    /** Keeps every token, and has the default limits. */
    public static final Options DEFAULT = new Options(false, false, Mode.DEFAULT, 0, 0);

    /**
     * Puts the default in the place of a limit that is 0.
     *
     * @throws IllegalArgumentException if a limit is negative
     */
    public Options {
        Objects.requireNonNull(startMode, "startMode");
        if (maxDepth < 0 || maxBufferBytes < 0) {
            throw new IllegalArgumentException("maxDepth and maxBufferBytes must not be negative");
        }
        if (maxBacktrackTokens < 0) {
            throw new IllegalArgumentException("maxBacktrackTokens must not be negative");
        }
        maxDepth = maxDepth == 0 ? Engine.DEFAULT_MAX_DEPTH : maxDepth;
        maxBufferBytes = maxBufferBytes == 0 ? Engine.DEFAULT_MAX_BUFFER : maxBufferBytes;
        maxBufferBytes = Math.min(maxBufferBytes, Engine.LARGEST_LIMIT);
        maxBacktrackTokens =
                maxBacktrackTokens == 0 ? Engine.DEFAULT_MAX_BACKTRACK : maxBacktrackTokens;
    }

    /** Makes options that are not {@link #interactive}, and backtrack as far as is usual. */
    public Options(boolean dropSkips, boolean dropUnlabeledTokens, Mode startMode, int maxDepth,
            int maxBufferBytes) {
        this(dropSkips, dropUnlabeledTokens, startMode, maxDepth, maxBufferBytes, false, 0);
    }

    /** Returns a copy with another {@link #dropSkips}. */
    public Options withDropSkips(boolean drop) {
        return new Options(drop, dropUnlabeledTokens, startMode, maxDepth, maxBufferBytes,
                interactive, maxBacktrackTokens);
    }

    /** Returns a copy with another {@link #dropUnlabeledTokens}. */
    public Options withDropUnlabeledTokens(boolean drop) {
        return new Options(dropSkips, drop, startMode, maxDepth, maxBufferBytes, interactive,
                maxBacktrackTokens);
    }

    /** Returns a copy with another {@link #startMode}. */
    public Options withStartMode(Mode mode) {
        return new Options(dropSkips, dropUnlabeledTokens, mode, maxDepth, maxBufferBytes,
                interactive, maxBacktrackTokens);
    }

    /** Returns a copy with another {@link #maxDepth}. */
    public Options withMaxDepth(int depth) {
        return new Options(dropSkips, dropUnlabeledTokens, startMode, depth, maxBufferBytes,
                interactive, maxBacktrackTokens);
    }

    /** Returns a copy with another {@link #maxBufferBytes}. */
    public Options withMaxBufferBytes(int bytes) {
        return new Options(dropSkips, dropUnlabeledTokens, startMode, maxDepth, bytes, interactive,
                maxBacktrackTokens);
    }

    /** Returns a copy with another {@link #interactive}. */
    public Options withInteractive(boolean isOn) {
        return new Options(dropSkips, dropUnlabeledTokens, startMode, maxDepth, maxBufferBytes,
                isOn, maxBacktrackTokens);
    }

    /** Returns a copy with another {@link #maxBacktrackTokens}. */
    public Options withMaxBacktrackTokens(int tokens) {
        return new Options(dropSkips, dropUnlabeledTokens, startMode, maxDepth, maxBufferBytes,
                interactive, tokens);
    }
}
