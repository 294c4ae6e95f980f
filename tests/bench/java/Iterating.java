import java.io.IOException;
import subject.Event;
import subject.Grammar;
import subject.Options;

/** A generated parser, skips kept, whose consumer looks at the kind of every event. */
final class Iterating {
    private Iterating() {}

    public static void main(String[] arguments) throws IOException {
        Timer.run(arguments, Iterating::parse);
    }

    private static boolean parse(byte[] text) {
        long sum = 0;
        for (Event event : Grammar.parse(Grammar.START_RULE, text, Options.DEFAULT)) {
            if (event instanceof Event.Token token) {
                sum += token.kind().ordinal();
            } else if (event instanceof Event.Enter enter) {
                sum += enter.rule().ordinal();
            } else if (event instanceof Event.Exit exit) {
                sum += exit.rule().ordinal();
            } else {
                return false;
            }
        }
        Timer.checksum += sum;
        return true;
    }
}
