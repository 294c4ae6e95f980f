/// <summary>A rule in a <see cref="Tree"/>. Nothing here recurses, so any depth will do.</summary>
public sealed class Node : IElement
{
    private readonly EnterEvent _enter;

    internal Node(EnterEvent enter) => Exit = _enter = enter;

    /// <summary>The rule.</summary>
    public RuleKind Rule => _enter.Rule;

    /// <inheritdoc/>
    public Label Label => _enter.Label;

    /// <inheritdoc/>
    public Span Span => new(_enter.Pos, Exit.Pos);

    /// <summary>All the input that it covers, with the tokens that the options drop.</summary>
    public string Text => Exit.TextSince(_enter);

    /// <summary>The nodes, tokens and Garbage that lie directly in it, in order.</summary>
    public IReadOnlyList<IElement> Children => Elements;

    /// <summary>The children that are nodes.</summary>
    public IEnumerable<Node> Nodes => Elements.OfType<Node>();

    internal List<IElement> Elements { get; } = [];

    internal Event Exit { get; set; }

    /// <summary>The first child that has a label, or null.</summary>
    public IElement? Child(Label label) => Elements.Find(child => child.Label == label);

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
                for (int i = node.Elements.Count - 1; i >= 0; i--)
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
