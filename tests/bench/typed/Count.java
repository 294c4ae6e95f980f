import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import subject.Element;
import subject.Grammar;
import subject.Node;
import subject.Syntax;
import subject.Tree;

/** The first argument is `typed` or `untyped`. */
final class Count {
    private Count() {}

    public static void main(String[] arguments) throws IOException {
        boolean isTyped = arguments[0].equals("typed");
        Timer.run(Arrays.copyOfRange(arguments, 1, arguments.length), bytes -> {
            String text = new String(bytes, StandardCharsets.UTF_8);
            return isTyped ? parseTyped(text) : parseUntyped(text);
        });
    }

    private static boolean parseUntyped(String text) {
        Tree tree = Grammar.parseDocument(text).tree();
        Timer.checksum += tree.root().map(Count::untyped).orElse(0);
        return tree.errors().isEmpty();
    }

    private static boolean parseTyped(String text) {
        try {
            Timer.checksum += typed(Syntax.parseDocument(text).value());
            return true;
        } catch (Syntax.ParseException error) {
            return false;
        }
    }

    private static int untyped(Node node) {
        int count = node.rule().id();
        for (Element child : node.children()) {
            count += child instanceof Node inner ? untyped(inner) : child.label().id();
        }
        return count;
    }

    private static int typed(Syntax.Value value) {
        int count = 0;
        if (value instanceof Syntax.Table table) {
            for (Syntax.Member member : table.member()) {
                count += member.key().kind().id() + typed(member.value());
            }
        } else if (value instanceof Syntax.Sequence sequence) {
            for (Syntax.Value item : sequence.value()) {
                count += typed(item);
            }
        } else {
            count = ((Syntax.Scalar) value).word().kind().id();
        }
        return count;
    }
}
