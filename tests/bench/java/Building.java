import java.io.IOException;
import subject.Grammar;
import subject.Options;

/** A generated parser, skips kept, that builds its tree. */
final class Building {
    private Building() {}

    public static void main(String[] arguments) throws IOException {
        Timer.run(arguments, Building::parse);
    }

    private static boolean parse(byte[] text) {
        return Grammar.parse(Grammar.START_RULE, text, Options.DEFAULT).tree().errors().isEmpty();
    }
}
