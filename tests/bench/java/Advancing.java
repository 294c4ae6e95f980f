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
        Cursor cursor = Grammar.parse(Grammar.START_RULE, text, Options.DEFAULT).cursor();
        while (cursor.advance()) {
            if (cursor.tag() == Event.Tag.TOKEN) {
                Timer.checksum += cursor.kind().ordinal();
            } else if (cursor.tag() == Event.Tag.ENTER || cursor.tag() == Event.Tag.EXIT) {
                Timer.checksum += cursor.rule().ordinal();
            } else {
                return false;
            }
        }
        return true;
    }
}
