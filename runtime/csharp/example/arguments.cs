/// <summary>The command line. A wrong word is the message of a FormatException.</summary>
internal sealed class Arguments
{
    public const string Usage = """
        usage: events [--rule R] [--mode M] [--drop-skips] [--drop-unlabeled-tokens]
                      [--max-depth N] [--max-buffer-bytes N] [--interactive]
                      [--max-backtrack-tokens N] [FILE]...
        """;

    public Arguments(string[] all)
    {
        var words = new Queue<string>(all);
        while (words.TryDequeue(out string? word))
        {
            Read(word, words);
        }
        if (Paths.Count == 0)
        {
            Paths.Add("-");
        }
    }

    public List<string> Paths { get; } = [];

    public RuleKind Rule { get; private set; } = Grammar.StartRule;

    public Options Options { get; private set; } = Options.Default;

    private static T Find<T>(string word, Func<T, string> nameOf)
        where T : struct, Enum
    {
        T[] all = Enum.GetValues<T>();
        int index = Array.FindIndex(all, each => nameOf(each) == word);
        return index >= 0 ? all[index] : throw new FormatException(word);
    }

    /// <summary>A number that is too large is read as the largest.</summary>
    private static int ReadSize(string word)
    {
        if (word.Length == 0 || !word.All(char.IsAsciiDigit))
        {
            throw new FormatException(word);
        }
        return int.TryParse(word, CultureInfo.InvariantCulture, out int size) ? size : int.MaxValue;
    }

    private void Read(string word, Queue<string> rest)
    {
        if (word == "-" || !word.StartsWith('-'))
        {
            Paths.Add(word);
            return;
        }
        string[] parts = word.Split('=', 2);
        string Value() => parts.Length == 2 ? parts[1]
            : rest.TryDequeue(out string? next) ? next : throw new FormatException(word);
        if (parts[0] == "--rule")
        {
            Rule = Find<RuleKind>(Value(), Names.GrammarName);
            return;
        }
        Options = parts switch
        {
            ["--drop-skips"] => Options with { DropSkips = true },
            ["--drop-unlabeled-tokens"] => Options with { DropUnlabeledTokens = true },
            ["--interactive"] => Options with { Interactive = true },
            ["--mode", ..] => Options with { StartMode = Find<Mode>(Value(), Names.GrammarName) },
            ["--max-depth", ..] => Options with { MaxDepth = ReadSize(Value()) },
            ["--max-buffer-bytes", ..] => Options with { MaxBufferBytes = ReadSize(Value()) },
            ["--max-backtrack-tokens", ..] =>
                Options with { MaxBacktrackTokens = ReadSize(Value()) },
            _ => throw new FormatException(word),
        };
    }
}
