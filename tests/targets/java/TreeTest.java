import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import json.Element;
import json.Grammar;
import json.Label;
import json.Node;
import json.Options;
import json.Parser;
import json.RuleKind;
import json.Span;
import json.Tree;

final class TreeTest {
    public static void main(String[] arguments) {
        findsChildrenByLabel();
        keepsAllOfBrokenInput();
        walksInOrder();
        hasTheTextOfDroppedTokens("\ufeff {\"é😀\" : [1, : 2],"
                + " ".repeat(200_000) + "\"\ufffd\" : [ ] } ");
        hasTheTextOfDroppedTokens(" ");
        isOfAnyDepth();
        nestsLeftRecursion();
    }

    private static void findsChildrenByLabel() {
        Node member = Grammar.parseMember("\"a\": [1]").tree().root().orElseThrow();
        Check.equal(member.rule(), RuleKind.MEMBER);
        Check.equal(member.child(Label.KEY).orElseThrow().text(), "\"a\"");
        Check.equal(member.children(Label.NONE).size(), 3);
        Node value = member.nodes().get(0);
        Check.equal(value.child(Label.KEY).isPresent(), false);
        Check.equal(value.span() + " " + value.text(), "1:6@5-1:9@8 [1]");
    }

    private static void keepsAllOfBrokenInput() {
        String source = " [1 2, #] ] ";
        Tree tree = Grammar.parseDocument(source).tree();
        Check.equal(String.join("", tree.children().stream().map(Element::text).toList()), source);
        Check.equal(tree.errors().get(0).message(), "expected `,`");
        Check.equal(Grammar.parseDocument(new byte[] {-1, -2}).tree().root().isPresent(), false);
    }

    private static void walksInOrder() {
        Options options = Options.DEFAULT.withDropSkips(true);
        Node root = Grammar.parseMember("\"a\" : 1", options).tree().root().orElseThrow();
        List<String> seen = new ArrayList<>();
        root.walk(element -> seen.add(element.text()), node -> seen.add(node.rule().name()));
        Check.equal(seen, List.of("\"a\" : 1", "\"a\"", ":", "1", "1", "VALUE", "MEMBER"));
        Check.equal(root.toString(), "(member key:STRING COLON (value NUMBER))");
    }

    private static void hasTheTextOfDroppedTokens(String source) {
        byte[] bytes = source.getBytes(StandardCharsets.UTF_8);
        List<Span> wanted = spansOfCheckedNodes(Grammar.parseDocument(source), bytes);
        Options usual = Options.DEFAULT;
        for (var options :
                List.of(usual.withDropSkips(true), usual.withDropUnlabeledTokens(true))) {
            Parser ofString = Grammar.parseDocument(source, options);
            Parser ofBytes = Grammar.parseDocument(bytes, options);
            Parser ofStream = Grammar.parseDocument(new Trickle(bytes, 999), options);
            for (Parser parser : List.of(ofString, ofBytes, ofStream)) {
                Check.equal(spansOfCheckedNodes(parser, bytes), wanted);
            }
        }
    }

    private static List<Span> spansOfCheckedNodes(Parser parser, byte[] source) {
        List<Span> spans = new ArrayList<>();
        parser.tree().root().orElseThrow().walk(element -> {}, node -> {
            int start = (int) node.span().start().offset();
            int length = (int) node.span().end().offset() - start;
            Check.equal(node.text(), new String(source, start, length, StandardCharsets.UTF_8));
            spans.add(node.span());
        });
        return spans;
    }

    private static void isOfAnyDepth() {
        String source = "[".repeat(100_000) + "]".repeat(100_000);
        Node root = Grammar.parseDocument(source).tree().root().orElseThrow();
        Check.equal(root.text().equals(source), true);
        Check.equal(root.toString().endsWith("RBRACK)) RBRACK)))"), true);
    }

    private static void nestsLeftRecursion() {
        Check.equal(
                org.example.large.Grammar.parseSum("1+2+3").tree().root().orElseThrow().toString(),
                "(sum (sum (sum INT) PLUS (sum INT)) PLUS (sum INT))");
    }
}
