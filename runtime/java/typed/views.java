/** The input is not valid. */
public static final class ParseException extends java.lang.IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final transient Tree tree;

    ParseException(java.lang.String message, Tree tree) {
        super(message);
        this.tree = tree;
    }

    /** Returns each fault, in order. */
    public java.util.List<Event.Error> errors() {
        return tree.errors();
    }

    /** Returns what recovery made of the input. */
    public Tree tree() {
        return tree;
    }
}

/** A typed node or a token. Two are equal if they wrap the same element. */
public sealed interface AnyPart {
    /** Returns what it wraps. */
    Element node();

    /** Returns all the input that it covers. */
    java.lang.String text();

    /** Returns where it starts and ends. */
    Span span();

    /** Returns the comments between it and the token before it. */
    java.util.List<Event.Token> comments();

    /** Returns the node that holds it. The root has none. */
    java.util.Optional<AnyNode> parent();

    /** Returns the whole untyped tree. */
    Tree tree();
}

/** A node of any type. */
public sealed interface AnyNode extends AnyPart {
    @java.lang.Override Node node();

    /** Returns the nodes directly in it, in order. */
    java.util.List<AnyNode> children();

    /** Visits it and all the nodes in it, each before its children, and without recursion. */
    void walk(java.util.function.Consumer<? super AnyNode> visit);
}

abstract static sealed class View implements AnyPart {
    private final NodeView parent;
    final SyntaxSupport document;

    View(NodeView parent, SyntaxSupport document) {
        this.parent = parent;
        this.document = document;
    }

    @java.lang.Override
    public java.lang.String text() {
        return node().text();
    }

    @java.lang.Override
    public Span span() {
        return node().span();
    }

    @java.lang.Override
    public java.util.List<Event.Token> comments() {
        return document.commentsBefore(span());
    }

    @java.lang.Override
    public java.util.Optional<AnyNode> parent() {
        return java.util.Optional.ofNullable(parent);
    }

    @java.lang.Override
    public Tree tree() {
        return document.tree;
    }

    @java.lang.Override
    public boolean equals(java.lang.Object other) {
        return other instanceof View view && view.node() == node();
    }

    @java.lang.Override
    public int hashCode() {
        return node().hashCode();
    }

    @java.lang.Override
    public java.lang.String toString() {
        return getClass().getSimpleName() + " at " + span().start();
    }
}

abstract static sealed class NodeView extends View implements AnyNode {
    private final Node node;

    NodeView(Node node, NodeView parent, SyntaxSupport document) {
        super(parent, document);
        this.node = node;
    }

    @java.lang.Override
    public Node node() {
        return node;
    }

    @java.lang.Override
    public java.util.List<AnyNode> children() {
        var found = new java.util.ArrayList<AnyNode>();
        for (Element child : node.children) {
            if (child instanceof Node inner) {
                found.add(document.wrap(inner, this));
            }
        }
        return found;
    }

    @java.lang.Override
    public void walk(java.util.function.Consumer<? super AnyNode> visit) {
        var pending = new java.util.ArrayDeque<NodeView>();
        for (NodeView each = this; each != null; each = pending.poll()) {
            visit.accept(each);
            Element[] children = each.node.children;
            for (int i = children.length - 1; i >= 0; i--) {
                if (children[i] instanceof Node inner) {
                    pending.push(document.wrap(inner, each));
                }
            }
        }
    }

    final View first(int field) {
        for (Element child : node.children) {
            if (SyntaxSupport.fieldOf(child) == field) {
                return wrap(child);
            }
        }
        return null;
    }

    @java.lang.SuppressWarnings("unchecked") // The grammar tells what a field holds.
    final <T> java.util.List<T> all(int field) {
        var found = new java.util.ArrayList<T>();
        for (Element child : node.children) {
            if (SyntaxSupport.fieldOf(child) == field) {
                found.add((T) wrap(child));
            }
        }
        return found;
    }

    private View wrap(Element child) {
        if (child instanceof Node inner) {
            return document.wrap(inner, this);
        }
        return new Token((Event.Token) child, this, document);
    }
}
