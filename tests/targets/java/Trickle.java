import java.io.IOException;
import java.io.InputStream;

/** A stream that gives a few bytes at a time, and may fail where it would end. */
final class Trickle extends InputStream {
    int position;
    IOException failure;

    private final byte[] bytes;
    private final int step;

    Trickle(byte[] bytes, int step) {
        this.bytes = bytes;
        this.step = step;
    }

    @Override
    public int read() {
        throw new UnsupportedOperationException();
    }

    @Override
    public int read(byte[] out, int start, int most) throws IOException {
        int count = Math.min(Math.min(most, step), bytes.length - position);
        if (count == 0 && failure != null) {
            throw failure;
        }
        System.arraycopy(bytes, position, out, start, count);
        position += count;
        return count == 0 ? -1 : count;
    }
}
