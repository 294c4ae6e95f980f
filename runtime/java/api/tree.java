// @include package.in

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** A whole parse, from {@link Parser#tree}. Input with faults has a tree too. */
public final class Tree {
    private final List<Element> children = new ArrayList<>();
    private final List<Event.Error> errors = new ArrayList<>();
    private final Status status;

    Tree(Parser parser) {
        Deque<Node> open = new ArrayDeque<>();
        for (Event event : parser) {
            if (event instanceof Event.Enter enter) {
                var node = new Node(enter);
                add(open.peek(), node);
                open.push(node);
            } else if (event instanceof Event.Lexeme leaf) {
                add(open.peek(), leaf);
            } else if (event instanceof Event.Error error) {
                errors.add(error);
            } else if (!open.isEmpty()) {
                open.pop().close((Event.Exit) event);
            }
        }
        status = parser.status();
    }

    private void add(Node parent, Element child) {
        if (parent == null) {
            children.add(child);
        } else {
            parent.add(child);
        }
    }

    /** Returns the node of the rule that was parsed. Only a stop can leave a parse without one. */
    public Optional<Node> root() {
        return children.stream().filter(Node.class ::isInstance).map(Node.class ::cast).findFirst();
    }

    /** Returns the root, and the skips and Garbage that lie before and after it. */
    public List<Element> children() {
        return Collections.unmodifiableList(children);
    }

    /** Returns the errors, in order. Valid input has none. */
    public List<Event.Error> errors() {
        return Collections.unmodifiableList(errors);
    }

    /** Returns why the parser stopped early, or {@link Status#OK}. */
    public Status status() {
        return status;
    }
}
