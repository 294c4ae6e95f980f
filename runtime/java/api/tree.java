// @include package.in

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A whole parse, from {@link Parser#tree}. Input with faults has a tree too. */
public final class Tree {
    private final List<Element> children;
    private final List<Event.Error> errors;
    private final Status status;

    Tree(Parser parser) {
        var builder = new Builder();
        for (Cursor cursor = parser.cursor(); cursor.advance();) {
            builder.add(cursor);
        }
        children = Arrays.asList(builder.takeElementsFrom(0));
        errors = builder.errors;
        status = parser.status();
    }

    /** Returns the node of the rule that was parsed. Only a stop can leave a parse without one. */
    public Optional<Node> root() {
        for (Element child : children) {
            if (child instanceof Node node) {
                return Optional.of(node);
            }
        }
        return Optional.empty();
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

    /** Makes each node at its Exit, when the count of its children is known. */
    private static final class Builder {
        private static final int FIRST_CAPACITY = 64;

        final List<Event.Error> errors = new ArrayList<>();

        /** The children that the open rules have so far. */
        private Element[] elements = new Element[FIRST_CAPACITY];
        private int elementCount;

        // By open rule: its Enter, and where its children begin among the elements.
        private long[] enters = new long[FIRST_CAPACITY];
        private int[] firstChildren = new int[FIRST_CAPACITY];
        private int depth;

        void add(Cursor cursor) {
            int tag = Codes.tag(cursor.code);
            if (tag == Engine.TAG_ENTER) {
                open(Codes.event(cursor.code, (int) cursor.startOffset()));
            } else if (tag == Engine.TAG_EXIT) {
                close(cursor.window, cursor.from);
            } else if (tag == Engine.TAG_ERROR) {
                errors.add(cursor.error);
            } else {
                push(cursor.lexeme());
            }
        }

        Element[] takeElementsFrom(int first) {
            int count = elementCount - first;
            elementCount = first;
            if (count == 1) {
                // The most common case, for which a copy is slow to start.
                return new Element[] {elements[first]};
            }
            var taken = new Element[count];
            System.arraycopy(elements, first, taken, 0, count);
            return taken;
        }

        private void open(long enter) {
            if (depth == enters.length) {
                enters = Arrays.copyOf(enters, Engine.grownCapacity(depth, depth + 1L));
                firstChildren = Arrays.copyOf(firstChildren, enters.length);
            }
            enters[depth] = enter;
            firstChildren[depth++] = elementCount;
        }

        /**
         * Passes over an Exit whose Enter was pulled before the building began. While a tree is
         * built, each window holds the text of those before it.
         */
        private void close(Window window, int to) {
            if (depth > 0) {
                long enter = enters[--depth];
                int from = Codes.endOf(enter) - (int) window.start;
                Element[] inner = takeElementsFrom(firstChildren[depth]);
                push(new Node(Codes.codeOf(enter), inner, window, from, to));
            }
        }

        private void push(Element element) {
            if (elementCount == elements.length) {
                int capacity = Engine.grownCapacity(elementCount, elementCount + 1L);
                elements = Arrays.copyOf(elements, capacity);
            }
            elements[elementCount++] = element;
        }
    }
}
