import java.io.InputStream;
import org.example.large.Cursor;
import org.example.large.Event;
import org.example.large.Grammar;
import org.example.large.Options;
import org.example.large.Parser;
import org.example.large.Status;

/** Runs with a heap that is much smaller than its inputs. */
final class MemoryTest {
    private static final int SIZE = 48_000_000;

    public static void main(String[] arguments) {
        Check.equal(
                statusAfter("[\"a string that is long enough to be quick to pass\"]\n"), Status.OK);
        Check.equal(statusAfter("["), Status.NO_MEMORY);
        Check.equal(statusAfter("1+"), Status.NO_MEMORY);
        Check.equal(statusAfter("a"), Status.NO_MEMORY);
        Check.equal(statusAfter("("), Status.NO_MEMORY);
    }

    /** Enters and Exits must balance, whatever happens. */
    private static Status statusAfter(String piece) {
        Parser parser = Grammar.parseValues(repeated(piece), Options.DEFAULT.withMaxDepth(SIZE));
        long depth = 0;
        for (Cursor cursor = parser.cursor(); cursor.advance();) {
            depth += cursor.tag() == Event.Tag.ENTER ? 1 : cursor.tag() == Event.Tag.EXIT ? -1 : 0;
        }
        Check.equal(depth, 0L);
        return parser.status();
    }

    private static InputStream repeated(String piece) {
        return new InputStream() {
            private int position;

            @Override
            public int read() {
                return position < SIZE ? piece.charAt(position++ % piece.length()) : -1;
            }
        };
    }
}
