import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import json.Event;
import json.Grammar;
import json.Options;
import json.Parser;
import json.Pos;
import json.Status;

final class SourceTest {
    private static final String LONG = "\uFEFF["
            + "{\"é😀\": [1, 2.5e3],\n \"語\": null},".repeat(5000) + "1 true, 2, 3, 4, 5, \"open]";

    public static void main(String[] arguments) {
        everySourceGivesTheSameEvents();
        keptEventsAnswerInAnyOrder();
        limitsDoNotDependOnSplits();
        readsOnlyWhenNoEventIsReady();
        anInteractiveRepairReadsOnlyItsLine();
        stopsAtAFailedRead();
        indexesTheSourceString();
        keepsBytesThatAreNotUtf8();
        takesALongTokenInSmallPieces();
    }

    private static List<String> lines(Parser parser) {
        return parser.stream().map(Event::toString).toList();
    }

    private static List<Event.Lexeme> lexemes(Parser parser) {
        return parser.stream()
                .filter(Event.Lexeme.class ::isInstance)
                .map(Event.Lexeme.class ::cast)
                .toList();
    }

    private static void everySourceGivesTheSameEvents() {
        List<String> wanted = lines(Grammar.parseDocument(LONG));
        Check.equal(wanted.toString().contains("STRING is never closed"), true);
        Check.equal(lines(Grammar.parseDocument(LONG.getBytes(UTF_8))), wanted);
        for (int step : new int[] {1, 7, 100_000}) {
            var stream = new Trickle(LONG.getBytes(UTF_8), step);
            Check.equal(lines(Grammar.parseDocument(stream)), wanted);
        }
    }

    private static void keptEventsAnswerInAnyOrder() {
        List<String> wanted = lines(Grammar.parseDocument(LONG));
        var stream = new Trickle(LONG.getBytes(UTF_8), 999);
        List<Event> kept = Grammar.parseDocument(stream).stream().toList();
        List<Integer> order = new ArrayList<>();
        kept.forEach(event -> order.add(order.size()));
        Collections.shuffle(order, new Random(1));
        order.parallelStream().forEach(i -> Check.equal(kept.get(i).toString(), wanted.get(i)));
    }

    private static void limitsDoNotDependOnSplits() {
        byte[] bytes = "[1, \"é\", 22222é, [[\"a long string\"]]]".getBytes(UTF_8);
        for (int limit = 1; limit < 20; limit++) {
            Options options = Options.DEFAULT.withMaxBufferBytes(limit);
            Check.equal(lines(Grammar.parseDocument(new Trickle(bytes, 3), options)),
                    lines(Grammar.parseDocument(bytes, options)));
        }
    }

    private static void readsOnlyWhenNoEventIsReady() {
        var stream = new Trickle("[1,2]".getBytes(UTF_8), 3);
        Parser parser = Grammar.parseDocument(stream);
        for (int i = 0; i < 7; i++) {
            parser.next();
        }
        Check.equal(parser.next().toString(), "1:3@2-1:4@3 token COMMA ,");
        Check.equal(stream.position, 3);
    }

    private static int bytesReadAtError(Options options) {
        var stream = new Trickle("[1 2,\n3]".getBytes(UTF_8), 1);
        Parser parser = Grammar.parseDocument(stream, options);
        parser.stream().filter(Event.Error.class ::isInstance).findFirst().orElseThrow();
        return stream.position;
    }

    private static void anInteractiveRepairReadsOnlyItsLine() {
        Check.equal(bytesReadAtError(Options.DEFAULT.withInteractive(true).withMaxDepth(9)), 6);
        Check.equal(bytesReadAtError(Options.DEFAULT), 8);
    }

    private static void stopsAtAFailedRead() {
        var stream = new Trickle("[1".getBytes(UTF_8), 1);
        stream.failure = new IOException("unplugged");
        Parser parser = Grammar.parseArray(stream);
        Check.equal(lines(parser),
                List.of("1:1@0 enter array", "1:1@0-1:2@1 token LBRACK [",
                        "1:2@1-1:2@1 error the input could not be read", "1:2@1 exit array"));
        Check.equal(parser.status(), Status.READ_ERROR);
        Check.equal(parser.readError().orElseThrow(), stream.failure);
    }

    private static void indexesTheSourceString() {
        String odd = "[\"😀\", \"\uD83D\", \"\uDE00\uD83D\uD83D\uDE00\", \uDC80 7]";
        for (String source : List.of("[1, 2]", LONG, odd)) {
            int index = source == LONG ? 1 : 0;
            for (Event.Lexeme lexeme : lexemes(Grammar.parseDocument(source))) {
                Check.equal(lexeme.startIndex(), index);
                Check.equal(lexeme.text(), source.substring(index, lexeme.endIndex()));
                index = lexeme.endIndex();
            }
            Check.equal(index, source.length());
        }
        List<Event.Lexeme> all = lexemes(Grammar.parseDocument(odd));
        Check.equal(all.get(all.size() - 1).pos(), new Pos(35, 1, 22));
    }

    private static void keepsBytesThatAreNotUtf8() {
        byte[] bytes = {'"', (byte) 0xFF, '"'};
        Event.Lexeme string = lexemes(Grammar.parseDocument(bytes)).get(0);
        Check.equal(Arrays.equals(string.bytes(), bytes), true);
        Check.equal(string.text(), "\"\uFFFD\"");
        Check.equal(string.startIndex(), -1);
    }

    private static void takesALongTokenInSmallPieces() {
        String text = '"' + "long é ".repeat(1_000_000) + '"';
        var stream = new Trickle(text.getBytes(UTF_8), 16);
        Check.equal(lexemes(Grammar.parseDocument(stream)).get(0).text().equals(text), true);
    }
}
