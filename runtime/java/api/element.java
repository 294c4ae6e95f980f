// @include package.in

/** A part of a tree: a {@link Node}, or a leaf, which is an {@link Event.Lexeme}. */
public sealed interface Element permits Node, Event.Lexeme {
    /** Returns the label that the grammar gives it, or {@link Label#NONE}. */
    Label label();

    /** Returns where it stands in the input. */
    Span span();

    /** Returns its text. */
    String text();
}
