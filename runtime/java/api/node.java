// @include package.in

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A rule in a {@link Tree}. No method recurses, so a tree may be of any depth. */
public final class Node implements Element {
    final Event.Enter enter;
    final ArrayList<Element> children = new ArrayList<>(2);
    private Event.Exit exit;

    Node(Event.Enter enter) {
        this.enter = enter;
    }

    void add(Element child) {
        children.add(child);
    }

    void close(Event.Exit event) {
        exit = event;
    }

    /** Returns the rule. */
    public RuleKind rule() {
        return enter.rule();
    }

    @Override
    public Label label() {
        return enter.label();
    }

    @Override
    public Span span() {
        return new Span(enter.pos(), exit.pos());
    }

    /** Returns all the input that it covers, with the tokens that the options drop. */
    @Override
    public String text() {
        // While a tree is built, each window holds the text of those before it.
        long start = enter.window.start + enter.from;
        return exit.window.text((int) (start - exit.window.start), exit.from);
    }

    /** Returns the nodes, tokens and Garbage that lie directly in it, in order. */
    public List<Element> children() {
        return Collections.unmodifiableList(children);
    }

    /** Returns the children that have a label, in order. */
    public List<Element> children(Label label) {
        return children.stream().filter(child -> child.label() == label).toList();
    }

    /** Returns the first child that has a label. */
    public Optional<Element> child(Label label) {
        return children.stream().filter(child -> child.label() == label).findFirst();
    }

    /** Returns the children that are nodes, in order. */
    public List<Node> nodes() {
        return children.stream().filter(Node.class ::isInstance).map(Node.class ::cast).toList();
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
        path.push(new Frame(this, children.iterator()));
        while (!path.isEmpty()) {
            if (!path.peek().rest.hasNext()) {
                leave.accept(path.pop().node);
                continue;
            }
            Element element = path.peek().rest.next();
            visit.accept(element);
            if (element instanceof Node node) {
                path.push(new Frame(node, node.children.iterator()));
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
