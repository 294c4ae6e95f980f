/// <summary>How to parse: <c>new Options { DropSkips = true }</c>.</summary>
public sealed record Options
{
    private readonly Mode _startMode;
    private readonly int _maxDepth = DefaultMaxDepth;
    private readonly int _maxBufferBytes = DefaultMaxBuffer;
    private readonly int _maxBacktrackTokens = DefaultMaxBacktrack;

    /// <summary>Keeps every token, and has the default limits.</summary>
    public static Options Default { get; } = new();

    /// <summary>Leaves out skip tokens.</summary>
    public bool DropSkips { get; init; }

    /// <summary>Leaves out all tokens with no label, but not lex failures.</summary>
    public bool DropUnlabeledTokens { get; init; }

    /// <summary>A repair reads nothing past the end of the line of its error.</summary>
    public bool Interactive { get; init; }

    /// <summary>Is pushed first. With the default mode, the rule's first tokens decide.</summary>
    public Mode StartMode
    {
        get => _startMode;
        init => _startMode = (uint)value < Tables.ModeCount
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), "The grammar has no such mode.");
    }

    /// <summary>Bounds the open rules, and the pushed modes. 0 means 1,000,000.</summary>
    public int MaxDepth
    {
        get => _maxDepth;
        init => _maxDepth = Limit(value, DefaultMaxDepth);
    }

    /// <summary>Bounds the input that is held back. 0 means 256 MiB; the most is 1 GiB.</summary>
    public int MaxBufferBytes
    {
        get => _maxBufferBytes;
        init => _maxBufferBytes = Math.Min(Limit(value, DefaultMaxBuffer), LargestLimit);
    }

    /// <summary>How long a choice stays open after its alternative ends. 0 means 256.</summary>
    public int MaxBacktrackTokens
    {
        get => _maxBacktrackTokens;
        init => _maxBacktrackTokens = Limit(value, DefaultMaxBacktrack);
    }

    private static int Limit(int value, int usual)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(value);
        return value == 0 ? usual : value;
    }
}
