/// <summary>A piece of the input: a token or Garbage. Together they tile the input.</summary>
public abstract record LexemeEvent : Event, IElement
{
    private readonly int _to;

    private protected LexemeEvent(Window window, Code code, int from, int to)
        : base(window, code, from) => _to = to;

    /// <summary>It is <see cref="TokenKind.LexError"/> where no token matches.</summary>
    public TokenKind Kind => (TokenKind)Code.Kind;

    /// <inheritdoc/>
    public Label Label => (Label)Code.Label;

    /// <inheritdoc/>
    public Span Span => Window.SpanAt(From, _to);

    /// <summary>The text as it stands, with U+FFFD for bytes that are not UTF-8.</summary>
    public string Text => Window.TextAt(From, _to);

    /// <summary>The very bytes, with no copy.</summary>
    public ReadOnlyMemory<byte> Bytes => Window.Bytes.AsMemory(From.._to);

    /// <summary>Where the text lies in the source string, or null if there is none.</summary>
    public Range? Range => Window.RangeAt(From, _to);

    /// <inheritdoc/>
    public sealed override string ToString()
    {
        string word = Tag == EventTag.Token ? "token" : "garbage";
        return $"{Span} {word} {Label.Prefix()}{Kind.GrammarName()} {Text}";
    }
}

/// <summary>
/// A token that the parser took, a skip, or a codepoint at which no token starts.
/// </summary>
public sealed record TokenEvent : LexemeEvent
{
    internal TokenEvent(Window window, Code code, int from, int to)
        : base(window, code, from, to)
    {
    }
}

/// <summary>A token that recovery dropped.</summary>
public sealed record GarbageEvent : LexemeEvent
{
    internal GarbageEvent(Window window, Code code, int from, int to)
        : base(window, code, from, to)
    {
    }
}
