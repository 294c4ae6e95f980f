import java.util.List;
import java.util.NoSuchElementException;
import json.Cursor;
import json.Event;
import json.Grammar;
import json.Label;
import json.Mode;
import json.Options;
import json.Parser;
import json.RuleKind;
import json.Status;
import json.TokenKind;

final class EventTest {
    private static final String BROKEN = "{\"a\" [1,\n 2 ] ] # , \"é\": null} 3";

    public static void main(String[] arguments) {
        cursorTellsWhatEventsTell(Options.DEFAULT);
        cursorTellsWhatEventsTell(Options.DEFAULT.withDropUnlabeledTokens(true));
        cursorTakesOverFromTheIterator();
        namesAndNumbers();
        optionsAreChecked();
        statusNamesTheStop();
        twoParsersRunSideBySide();
    }

    private static void cursorTellsWhatEventsTell(Options options) {
        Cursor cursor = Grammar.parseDocument(BROKEN, options).cursor();
        for (Event event : Grammar.parseDocument(BROKEN, options)) {
            Check.equal(cursor.advance(), true);
            Check.equal(cursor.tag(), event.tag());
            Check.equal(cursor.pos(), event.pos());
            Check.equal(cursor.startOffset(), event.pos().offset());
            Check.equal(cursor.endOffset(), cursor.span().end().offset());
            compareDetails(cursor, event);
        }
        Check.equal(cursor.advance(), false);
    }

    private static void compareDetails(Cursor cursor, Event event) {
        if (event instanceof Event.Lexeme lexeme) {
            Check.equal(List.of(cursor.kind(), cursor.label(), cursor.text(), cursor.span()),
                    List.of(lexeme.kind(), lexeme.label(), lexeme.text(), lexeme.span()));
            Check.equal(cursor.rule(), null);
        } else if (event instanceof Event.Error error) {
            Check.equal(cursor.message(), error.message());
            Check.equal(cursor.span(), error.span());
        } else if (event instanceof Event.Enter enter) {
            Check.equal(cursor.rule(), enter.rule());
            Check.equal(cursor.kind(), null);
        }
    }

    private static void cursorTakesOverFromTheIterator() {
        Parser parser = Grammar.parseValue("7");
        Check.equal(parser.next().tag(), Event.Tag.ENTER);
        Check.equal(parser.hasNext() && parser.cursor().advance(), true);
        Check.equal(parser.cursor().text(), "7");
        Check.equal(parser.next().tag(), Event.Tag.EXIT);
        Check.fails(NoSuchElementException.class, parser::next);
        Check.equal(parser.hasNext(), false);
    }

    private static void namesAndNumbers() {
        Check.equal(List.of(TokenKind.EOF.id(), TokenKind.LBRACE.id(), TokenKind.LEX_ERROR.id()),
                List.of(0, 1, 0xFFFF));
        Check.equal(List.of(TokenKind.WS.isSkip(), TokenKind.NULL.isSkip()), List.of(true, false));
        Check.equal(List.of(RuleKind.VALUE.id(), Label.KEY.id()), List.of(1, 1));
        Check.equal(List.of(Label.NONE.grammarName(), Mode.DEFAULT.grammarName()),
                List.of("", "default"));
    }

    private static void optionsAreChecked() {
        Check.fails(IllegalArgumentException.class, () -> Options.DEFAULT.withMaxDepth(-1));
        Check.fails(NullPointerException.class, () -> Options.DEFAULT.withStartMode(null));
        Check.equal(Options.DEFAULT.withMaxDepth(5).withMaxDepth(0).maxDepth(), 1_000_000);
    }

    private static void statusNamesTheStop() {
        Options tight = Options.DEFAULT.withMaxDepth(3).withMaxBufferBytes(4);
        Check.equal(Grammar.parseDocument(BROKEN).tree().status(), Status.OK);
        Check.equal(Grammar.parseDocument("[[[[", tight).tree().status(), Status.DEPTH_LIMIT);
        Check.equal(Grammar.parseDocument("12345", tight).tree().status(), Status.BUFFER_LIMIT);
        Check.equal(
                Grammar.parseDocument(new byte[] {-1, -2}).tree().status(), Status.BAD_ENCODING);
    }

    private static void twoParsersRunSideBySide() {
        Parser one = Grammar.parseValue("1");
        var other = org.example.large.Grammar.parseSum("1");
        Check.equal(one.next() + ", " + other.next(), "1:1@0 enter value, 1:1@0 enter sum");
        Check.equal(one.next() + ", " + other.next(),
                "1:1@0-1:2@1 token NUMBER 1, 1:1@0-1:2@1 token INT 1");
    }
}
