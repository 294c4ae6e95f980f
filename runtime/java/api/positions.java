// @include package.in

/**
 * A position in the input.
 *
 * @param offset counts UTF-8 bytes, from 0
 * @param line counts from 1; only a line feed ends a line
 * @param column counts codepoints, from 1
 */
public record Pos(long offset, int line, int column) {
    /** Returns the position as {@code line:column@offset}. */
    @Override
    public String toString() {
        return line + ":" + column + "@" + offset;
    }
}
