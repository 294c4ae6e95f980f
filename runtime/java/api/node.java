// @include package.in

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A rule in a {@link Tree}. No method recurses, so a tree may be of any depth. */
public final class Node implements Element {
    /** That of its Enter. */
    final int code;
    final Element[] children;
    private final Window window;
    private final int from;
    private final int to;

    Node(int code, Element[] children, Window window, int from, int to) {
        this.code = code;
        this.children = children;
        this.window = window;
        this.from = from;
        this.to = to;
    }

    /** Returns the rule. */
    public RuleKind rule() {
        return Tables.RULE_KINDS[Codes.kind(code)];
    }

    @Override
    public Label label() {
        return Tables.LABELS[Codes.label(code)];
    }

    @Override
    public Span span() {
        return new Span(window.pos(from), window.pos(to));
    }

    /** Returns all the input that it covers, with the tokens that the options drop. */
    @Override
    public String text() {
        return window.text(from, to);
    }

    /** Returns the nodes, tokens and Garbage that lie directly in it, in order. */
    public List<Element> children() {
        return Collections.unmodifiableList(Arrays.asList(children));
    }

    /** Returns the children that have a label, in order. */
    public List<Element> children(Label label) {
        return Arrays.stream(children).filter(child -> child.label() == label).toList();
    }

    /** Returns the first child that has a label. */
    public Optional<Element> child(Label label) {
        for (Element child : children) {
            if (child.label() == label) {
                return Optional.of(child);
            }
        }
        return Optional.empty();
    }

    /** Returns the children that are nodes, in order. */
    public List<Node> nodes() {
        return Arrays.stream(children)
                .filter(Node.class ::isInstance)
                .map(Node.class ::cast)
                .toList();
    }

    /** Visits this node and all that is in it, each node before its children. */
    public void walk(Consumer<? super Element> visit) {
        walk(visit, node -> {});
    }

    /** Walks as {@link #walk(Consumer)} does, and calls {@code leave} after a node's children. */
    public void walk(Consumer<? super Element> visit, Consumer<? super Node> leave) {
        record Frame(Node node, Iterator<Element> rest) {}
        Deque<Frame> path = new ArrayDeque<>();
        visit.accept(this);
        path.push(new Frame(this, Arrays.asList(children).iterator()));
        while (!path.isEmpty()) {
            if (!path.peek().rest.hasNext()) {
                leave.accept(path.pop().node);
                continue;
            }
            Element element = path.peek().rest.next();
            visit.accept(element);
            if (element instanceof Node node) {
                path.push(new Frame(node, Arrays.asList(node.children).iterator()));
            }
        }
    }

    /** Returns the node as an S-expression of the names of rules and tokens. */
    @Override
    public String toString() {
        var text = new StringBuilder();
        walk(element -> text.append(' ').append(head(element)), node -> text.append(')'));
        return text.substring(1);
    }

    private static String head(Element element) {
        String label = element.label() == Label.NONE ? "" : element.label().grammarName() + ":";
        if (element instanceof Node node) {
            return label + "(" + node.rule().grammarName();
        }
        return label + ((Event.Lexeme) element).kind().grammarName();
    }
}
