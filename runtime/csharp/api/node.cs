/// <summary>A rule in a <see cref="Tree"/>. Nothing here recurses, so any depth will do.</summary>
public sealed class Node : IElement
{
    private readonly Window _window;
    private readonly int _from;
    private readonly int _to;

    internal Node(Code enter, IElement[] elements, Window window, int from, int to) =>
        (Code, Elements, _window, _from, _to) = (enter, elements, window, from, to);

    /// <summary>The rule.</summary>
    public RuleKind Rule => (RuleKind)Code.Kind;

    /// <inheritdoc/>
    public Label Label => (Label)Code.Label;

    /// <inheritdoc/>
    public Span Span => _window.SpanAt(_from, _to);

    /// <summary>All the input that it covers, with the tokens that the options drop.</summary>
    public string Text => _window.TextAt(_from, _to);

    /// <summary>The nodes, tokens and Garbage that lie directly in it, in order.</summary>
    public IReadOnlyList<IElement> Children => Elements;

    /// <summary>The children that are nodes.</summary>
    public IEnumerable<Node> Nodes => Elements.OfType<Node>();

    internal IElement[] Elements { get; }

    private Code Code { get; }

    /// <summary>The first child that has a label, or null.</summary>
    public IElement? Child(Label label) => Array.Find(Elements, child => child.Label == label);

    /// <summary>The children that have a label.</summary>
    public IEnumerable<IElement> ChildrenWith(Label label) =>
        Elements.Where(child => child.Label == label);

    /// <summary>This node and all that is in it, each node before its children.</summary>
    public IEnumerable<IElement> Walk() =>
        Visits().Where(visit => !visit.IsLeaving).Select(visit => visit.Element);

    /// <summary>As <see cref="Walk"/>, and each node once more after its children.</summary>
    public IEnumerable<(IElement Element, bool IsLeaving)> Visits()
    {
        var pending = new Stack<(IElement Element, bool IsLeaving)>([(this, false)]);
        while (pending.TryPop(out var visit))
        {
            yield return visit;
            if (visit is (Node node, false))
            {
                pending.Push((node, true));
                for (int i = node.Elements.Length - 1; i >= 0; i--)
                {
                    pending.Push((node.Elements[i], false));
                }
            }
        }
    }

    /// <summary>The node as an S-expression of the names of rules and tokens.</summary>
    public override string ToString() => string.Concat(Visits().Select(Spell))[1..];

    private static string Spell((IElement Element, bool IsLeaving) visit) => visit switch
    {
        (Node node, false) => $" {node.Label.Prefix()}({node.Rule.GrammarName()}",
        (LexemeEvent leaf, _) => $" {leaf.Label.Prefix()}{leaf.Kind.GrammarName()}",
        _ => ")",
    };
}
