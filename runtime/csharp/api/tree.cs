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
    private readonly List<IElement> _children = [];
    private readonly List<ErrorEvent> _errors = [];

    internal Tree(Parser parser)
    {
        var open = new Stack<Node>();
        foreach (Event next in parser)
        {
            Add(next, open);
        }
        Status = parser.Status;
    }

    /// <summary>The node of the rule that was parsed. Only a stop can leave none.</summary>
    public Node? Root => _children.OfType<Node>().FirstOrDefault();

    /// <summary>The root, and the skips and Garbage that lie before and after it.</summary>
    public IReadOnlyList<IElement> Children => _children;

    /// <summary>The errors, in order. Valid input has none.</summary>
    public IReadOnlyList<ErrorEvent> Errors => _errors;

    /// <summary>Why the parser stopped early, or <see cref="Status.Ok"/>.</summary>
    public Status Status { get; }

    private void Add(Event next, Stack<Node> open)
    {
        List<IElement> siblings = open.Count > 0 ? open.Peek().Elements : _children;
        switch (next)
        {
            case EnterEvent enter:
                open.Push(new Node(enter));
                siblings.Add(open.Peek());
                break;
            case ExitEvent exit when open.Count > 0:
                open.Pop().Exit = exit;
                break;
            case LexemeEvent leaf:
                siblings.Add(leaf);
                break;
            case ErrorEvent error:
                _errors.Add(error);
                break;
        }
    }
}
