/// <summary>The input is not valid.</summary>
[global::System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Design", "CA1032", Justification = "Only a parse makes one.")]
public sealed class ParseException : global::System.FormatException
{
    internal ParseException(Tree tree)
        : base(string.Join('\n', tree.Errors.Select(Describe))) => Tree = tree;

    /// <summary>What recovery made of the input.</summary>
    public Tree Tree { get; }

    /// <summary>Each fault, in order.</summary>
    public IReadOnlyList<ErrorEvent> Errors => Tree.Errors;

    private static string Describe(ErrorEvent error) =>
        $"{error.Pos.Line}:{error.Pos.Column}: {error.Message}";
}

/// <summary>A typed node or a token. Two are equal if they wrap the same element.</summary>
public interface AnyPart
{
    /// <summary>What it wraps.</summary>
    sealed IElement Node => Untyped;

    /// <summary>All the input that it covers.</summary>
    string Text { get; }

    /// <summary>Where it starts and ends.</summary>
    Span Span { get; }

    /// <summary>The comments between it and the token before it.</summary>
    IReadOnlyList<TokenEvent> Comments { get; }

    /// <summary>The node that holds it. The root has none.</summary>
    AnyNode? Parent { get; }

    /// <summary>The whole untyped tree.</summary>
    Tree Tree { get; }

    /// <summary>No other assembly can implement this, so the sums are closed.</summary>
    internal IElement Untyped { get; }
}

/// <summary>A node of any type.</summary>
public interface AnyNode : AnyPart
{
    /// <summary>What it wraps.</summary>
    new Node Node { get; }

    /// <summary>The nodes directly in it, in order.</summary>
    IReadOnlyList<AnyNode> Children { get; }

    /// <summary>It and all the nodes in it, each before its children.</summary>
    IEnumerable<AnyNode> Walk();
}

/// <summary>What the classes of nodes share. No field's name begins with an underscore.</summary>
public abstract class NodeView : AnyNode
{
    internal readonly SyntaxSupport _document;

    private protected NodeView(Node node, NodeView? parent, SyntaxSupport document) =>
        (Node, Parent, _document) = (node, parent, document);

    /// <inheritdoc/>
    public Node Node { get; }

    /// <inheritdoc/>
    public string Text => Node.Text;

    /// <inheritdoc/>
    public Span Span => Node.Span;

    /// <inheritdoc/>
    public IReadOnlyList<TokenEvent> Comments => _document.CommentsBefore(Span.Start);

    /// <inheritdoc/>
    public AnyNode? Parent { get; }

    /// <inheritdoc/>
    public Tree Tree => _document.Tree;

#pragma warning disable CA1033 // No class outside this file derives from it.
    IElement AnyPart.Untyped => Node;
#pragma warning restore CA1033

    /// <inheritdoc/>
    public IReadOnlyList<AnyNode> Children
    {
        get
        {
            List<AnyNode> found = [];
            foreach (IElement child in Node.Elements)
            {
                if (child is Node inner)
                {
                    found.Add(_document.Wrap(inner, this));
                }
            }
            return found;
        }
    }

    /// <inheritdoc/>
    public IEnumerable<AnyNode> Walk()
    {
        var pending = new Stack<NodeView>([this]);
        while (pending.TryPop(out NodeView? each))
        {
            yield return each;
            IElement[] children = each.Node.Elements;
            for (int i = children.Length - 1; i >= 0; i--)
            {
                if (children[i] is Node inner)
                {
                    pending.Push(_document.Wrap(inner, each));
                }
            }
        }
    }

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => obj is NodeView other && other.Node == Node;

    /// <inheritdoc/>
    public sealed override int GetHashCode() => Node.GetHashCode();

    /// <inheritdoc/>
    public sealed override string ToString() => $"{GetType().Name} at {Span.Start}";

    private protected IElement? _Find(int field)
    {
        foreach (IElement child in Node.Elements)
        {
            if (SyntaxSupport.FieldOf(child) == field)
            {
                return child;
            }
        }
        return null;
    }

    private protected T? _First<T>(int field)
        where T : class => _Find(field) is IElement child ? _Wrap<T>(child) : null;

    private protected IReadOnlyList<T> _All<T>(int field)
        where T : class
    {
        int count = _Count(field);
        T[] found = count == 0 ? [] : new T[count];
        IElement[] children = Node.Elements;
        for (int i = 0, filled = 0; filled < count; i++)
        {
            if (SyntaxSupport.FieldOf(children[i]) == field)
            {
                found[filled++] = _Wrap<T>(children[i]);
            }
        }
        return found;
    }

    private protected IReadOnlyList<Token> _AllTokens(int field)
    {
        var found = new Token[_Count(field)];
        int count = 0;
        foreach (IElement child in Node.Elements)
        {
            if (SyntaxSupport.FieldOf(child) == field)
            {
                found[count++] = new Token((TokenEvent)child, this);
            }
        }
        return found;
    }

    private int _Count(int field)
    {
        int count = 0;
        foreach (IElement child in Node.Elements)
        {
            count += SyntaxSupport.FieldOf(child) == field ? 1 : 0;
        }
        return count;
    }

    // The grammar tells what a field holds, so the cast needs no check.
    private T _Wrap<T>(IElement child)
        where T : class => global::System.Runtime.CompilerServices.Unsafe.As<T>(
            child is Node node ? _document.Wrap(node, this) : new Token((TokenEvent)child, this));
}
