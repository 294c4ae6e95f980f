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

internal IReadOnlyList<TokenEvent> CommentsBefore(Pos start) =>
    _comments.Value.GetValueOrDefault(start.Offset, []);

[MethodImpl(MethodImplOptions.AggressiveInlining)]
internal static int FieldOf(IElement child)
{
    if (child is Node node)
    {
        return node.Label == Label.None ? RuleFields[(int)node.Rule] : LabelFields[(int)node.Label];
    }
    var token = (TokenEvent)child;
    return token.Label == Label.None ? TokenFields[(int)token.Kind] : LabelFields[(int)token.Label];
}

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
        else if (role == Code && run.Count > 0)
        {
            index[token.Pos.Offset] = [.. run];
            if (!token.Bytes.IsEmpty)
            {
                run.Clear();
            }
        }
    }
    return index;
}
