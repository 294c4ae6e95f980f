using System;
using System.Linq;
using System.Text;
using Example.System.Items;

internal static class EventTests
{
    public static void ACursorTellsWhatEventsTell()
    {
        const string Source = "[1 + + ? 2 [3] ] 4";
        Cursor cursor = Grammar.ParseList(Source).Cursor;
        foreach (Event next in Grammar.ParseList(Source))
        {
            var lexeme = next as LexemeEvent;
            var error = next as ErrorEvent;
            Span span = lexeme?.Span ?? error?.Span ?? new Span(next.Pos, next.Pos);
            Check.Equal(true, cursor.MoveNext());
            Check.Equal((next.Tag, next.Pos, span), (cursor.Tag, cursor.Pos, cursor.Span));
            Check.Equal(span.Start.Offset, cursor.StartOffset);
            Check.Equal(span.End.Offset, cursor.EndOffset);
            Check.Equal((lexeme?.Kind, error?.Message), (cursor.Kind, cursor.Message));
            Check.Equal((next as EnterEvent)?.Rule ?? (next as ExitEvent)?.Rule, cursor.Rule);
            Check.Equal(Source[cursor.Range!.Value], cursor.Text);
        }
        Check.Equal((false, false), (cursor.MoveNext(), cursor.MoveNext()));
    }

    public static void TwoParsersRunSideBySide()
    {
        var pairs = Grammar.ParseList("[1]").Zip(Json.Grammar.ParseArray("[1]"));
        Check.Equal("(1:1@0 enter list, 1:1@0 enter array)", pairs.First().ToString());
    }

    public static void ALexFailureHasNoKind()
    {
        TokenKind kind = Grammar.ParseList("?").OfType<TokenEvent>().Single().Kind;
        Check.Equal((0xFFFF, "?", false), ((int)kind, kind.GrammarName(), kind.IsSkip()));
    }

    public static void ALimitGivesItsStatus()
    {
        Tree deep = Grammar.ParseList("[[[[]]]]", new Options { MaxDepth = 2 }).ToTree();
        Tree held = Grammar.ParseList("[123456]", new Options { MaxBufferBytes = 4 }).ToTree();
        Check.Equal((Status.DepthLimit, Status.BufferLimit), (deep.Status, held.Status));
        Check.Equal(Options.Default, new Options { MaxDepth = 0, MaxBufferBytes = 0 });
    }

    public static void WrongArgumentsThrow()
    {
        Check.Throws<ArgumentOutOfRangeException>(() => new Options { MaxDepth = -1 });
        Check.Throws<ArgumentOutOfRangeException>(() => new Options { StartMode = (Mode)1 });
        Check.Throws<ArgumentOutOfRangeException>(() => Grammar.Parse((RuleKind)2, ""));
        Check.Throws<ArgumentNullException>(() => Grammar.ParseList((string)null!));
    }

    public static void ATreeHasLabelsAndText()
    {
        Tree tree = Grammar.ParseList(" [1 + 2 3").ToTree();
        Node root = tree.Root!;
        Check.Equal("1 + 2\n3", root.ChildrenWith(Label.Item).Select(item => item.Text).Lines());
        Check.Equal("1:7@6-1:8@7", root.Nodes.First().Child(Label.Right)?.Span.ToString());
        Check.Equal(null, root.Child(Label.Left));
        Check.Equal(("expected `]`", 2), (tree.Errors.Single().Message, tree.Children.Count));
        string printed = Grammar.ParseList("[1]").ToTree().Root!.ToString();
        Check.Equal("(list LBRACK item:(sum NUMBER) RBRACK)", printed);
    }

    public static void ANodeHasTheTextOfDroppedTokens()
    {
        string spread = $"\uFEFF [1 + + 2 é😀\uFFFD{new string(' ', 200_000)}[ 3 ] ] ";
        Options[] choices = [new() { DropSkips = true }, new() { DropUnlabeledTokens = true }];
        foreach (string source in new[] { spread, " " })
        {
            byte[] bytes = Encoding.UTF8.GetBytes(source);
            string wanted = NodesOf(Grammar.ParseList(source))
                .Select(node => (node.Span, TextAt(bytes, node.Span))).Lines();
            foreach (Parser parser in choices.SelectMany(options => new[]
            {
                Grammar.ParseList(source, options),
                Grammar.ParseList(bytes, options),
                Grammar.ParseList(new Feed(bytes.Chunk(999)), options),
            }))
            {
                Check.Equal(wanted, NodesOf(parser).Select(node => (node.Span, node.Text)).Lines());
            }
        }
    }

    private static Node[] NodesOf(Parser parser) => [.. parser.ToTree().Root!.Walk().OfType<Node>()];

    private static string TextAt(byte[] bytes, Span span) =>
        Encoding.UTF8.GetString(bytes[(int)span.Start.Offset..(int)span.End.Offset]);

    public static void ADeepTreeNeedsNoRecursion()
    {
        const int Depth = 100_000;
        string source = new string('[', Depth) + new string(']', Depth);
        Node root = Grammar.ParseList(source).ToTree().Root!;
        Check.Equal(source, root.Text);
        Check.Equal(2 * Depth - 1, root.ToString().Count(character => character == ')'));
    }
}
