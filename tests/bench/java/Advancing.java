import java.io.IOException;
import subject.Cursor;
import subject.Event;
import subject.Grammar;
import subject.Options;

/** As Iterating, with a cursor. */
final class Advancing {
    private Advancing() {}

    public static void main(String[] arguments) throws IOException {
        Timer.run(arguments, Advancing::parse);
    }

    private static boolean parse(byte[] text) {
        long sum = 0;
        Cursor cursor = Grammar.parse(Grammar.START_RULE, text, Options.DEFAULT).cursor();
        while (cursor.advance()) {
            if (cursor.tag() == Event.Tag.TOKEN) {
                sum += cursor.kind().ordinal();
            } else if (cursor.tag() == Event.Tag.ENTER || cursor.tag() == Event.Tag.EXIT) {
                sum += cursor.rule().ordinal();
            } else {
                return false;
            }
        }
        Timer.checksum += sum;
        return true;
    }
}
