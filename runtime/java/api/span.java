// @include package.in

/**
 * A stretch of the input.
 *
 * @param start where it starts
 * @param end the first position after it
 */
public record Span(Pos start, Pos end) {
    @Override
    public String toString() {
        return start + "-" + end;
    }
}
