/// <summary>A part of a tree: a <see cref="Node"/>, or a <see cref="LexemeEvent"/>.</summary>
public interface IElement
{
    /// <summary>The label that the grammar gives it, or <see cref="Label.None"/>.</summary>
    Label Label { get; }

    /// <summary>Where it stands in the input.</summary>
    Span Span { get; }

    /// <summary>Its text.</summary>
    string Text { get; }
}

/// <summary>A whole parse. Input with faults has a tree too.</summary>
public sealed class Tree
{
    internal Tree(Parser parser)
    {
        var builder = new TreeBuilder();
        builder.AddAll(parser.Cursor);
        (Children, Errors, Status) = (builder.TakeElementsFrom(0), builder.Errors, parser.Status);
    }

    /// <summary>The node of the rule that was parsed. Only a stop can leave none.</summary>
    public Node? Root => Children.OfType<Node>().FirstOrDefault();

    /// <summary>The root, and the skips and Garbage that lie before and after it.</summary>
    public IReadOnlyList<IElement> Children { get; }

    /// <summary>The errors, in order. Valid input has none.</summary>
    public IReadOnlyList<ErrorEvent> Errors { get; }

    /// <summary>Why the parser stopped early, or <see cref="Status.Ok"/>.</summary>
    public Status Status { get; }
}
