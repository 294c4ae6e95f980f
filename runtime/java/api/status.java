// @include package.in

/**
 * Why a parser stopped early. Faults in the input do not stop it. A stop gives one {@link
 * Event.Error} that names the cause, and then an {@link Event.Exit} for each open rule.
 */
public enum Status {
    /** The parser has not stopped early. */
    OK,
    /** The input is nested deeper than {@link Options#maxDepth}. */
    DEPTH_LIMIT,
    /** More input would be held back than {@link Options#maxBufferBytes}. */
    BUFFER_LIMIT,
    /** The stream threw the exception that {@link Parser#readError} returns. */
    READ_ERROR,
    /** The heap has no room for what the parser must hold. */
    NO_MEMORY,
    /** The input begins with a UTF-16 or UTF-32 byte-order mark. */
    BAD_ENCODING,
    // @if ordered
    /** The input can be read in too many ways. */
    WORK_LIMIT,
    // @end
}
