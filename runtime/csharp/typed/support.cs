private readonly Lazy<Dictionary<long, TokenEvent[]>> _comments;

private SyntaxSupport(Tree tree) => (Tree, _comments) = (tree, new(IndexComments));

internal Tree Tree { get; }

internal static Syntax.NodeView Parse(RuleKind rule, string source, Options? options)
{
    options = (options ?? Options.Default) with { DropUnlabeledTokens = false };
    Tree tree = Grammar.Parse(rule, source, options).ToTree();
    return tree is { Errors.Count: 0, Root: Node root }
        ? new SyntaxSupport(tree).Wrap(root, null)
        : throw new Syntax.ParseException(tree);
}

internal Syntax.View? First(Syntax.NodeView parent, int field)
{
    foreach (IElement child in parent.Node.Elements)
    {
        if (FieldOf(child) == field)
        {
            return WrapChild(child, parent);
        }
    }
    return null;
}

internal List<T> All<T>(Syntax.NodeView parent, int field)
{
    List<T> found = [];
    foreach (IElement child in parent.Node.Elements)
    {
        if (FieldOf(child) == field)
        {
            found.Add((T)(object)WrapChild(child, parent));
        }
    }
    return found;
}

internal IReadOnlyList<TokenEvent> CommentsBefore(Pos start) =>
    _comments.Value.GetValueOrDefault(start.Offset, []);

private static int FieldOf(IElement child) => child switch
{
    Node { Label: Label.None } node => RuleFields[(int)node.Rule],
    TokenEvent { Label: Label.None } token => TokenFields[(int)token.Kind],
    _ => LabelFields[(int)child.Label],
};

private Syntax.View WrapChild(IElement child, Syntax.NodeView parent) =>
    child is Node node ? Wrap(node, parent) : new Syntax.Token((TokenEvent)child, parent, this);

/// <summary>Each run of comments, by the offset of the token that follows it.</summary>
private Dictionary<long, TokenEvent[]> IndexComments()
{
    Dictionary<long, TokenEvent[]> index = [];
    List<TokenEvent> run = [];
    var all = Tree.Children.SelectMany(top => top is Node node ? node.Walk() : [top]);
    foreach (TokenEvent token in all.OfType<TokenEvent>())
    {
        int role = TokenRoles[(int)token.Kind];
        if (role == Comment)
        {
            run.Add(token);
        }
        else if (role == Code && run.Count > 0 && !token.Bytes.IsEmpty)
        {
            index[token.Pos.Offset] = [.. run];
            run.Clear();
        }
    }
    return index;
}
