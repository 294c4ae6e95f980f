/// <summary>The five kinds of event.</summary>
public enum EventTag
{
    /// <summary>An <see cref="EnterEvent"/>.</summary>
    Enter = TagEnter,

    /// <summary>An <see cref="ExitEvent"/>.</summary>
    Exit = TagExit,

    /// <summary>A <see cref="TokenEvent"/>.</summary>
    Token = TagToken,

    /// <summary>A <see cref="GarbageEvent"/>.</summary>
    Garbage = TagGarbage,

    /// <summary>An <see cref="ErrorEvent"/>.</summary>
    Error = TagError,
}

/// <summary>
/// One step of a parse. An event never changes, and may be kept for as long as is wanted. It makes
/// its text and its positions only when it is asked for them.
/// </summary>
[SuppressMessage("Naming", "CA1716", Justification = "It has this name in every target.")]
public abstract record Event
{
    private protected Event(Window window, Code code, int from) =>
        (Window, Code, From) = (window, code, from);

    /// <summary>Which kind of event this is.</summary>
    public EventTag Tag => Code.Tag;

    /// <summary>Where the event starts.</summary>
    public Pos Pos => Window.PosAt(From);

    private protected Window Window { get; }

    private protected Code Code { get; }

    private protected int From { get; }
}

/// <summary>A rule begins.</summary>
public sealed record EnterEvent : Event
{
    internal EnterEvent(Window window, Code code, int at)
        : base(window, code, at)
    {
    }

    /// <summary>The rule.</summary>
    public RuleKind Rule => (RuleKind)Code.Kind;

    /// <summary>The label of the reference to the rule.</summary>
    public Label Label => (Label)Code.Label;

    /// <inheritdoc/>
    public override string ToString() => $"{Pos} enter {Label.Prefix()}{Rule.GrammarName()}";
}

/// <summary>The latest open rule ends.</summary>
public sealed record ExitEvent : Event
{
    internal ExitEvent(Window window, Code code, int at)
        : base(window, code, at)
    {
    }

    /// <summary>The rule.</summary>
    public RuleKind Rule => (RuleKind)Code.Kind;

    /// <inheritdoc/>
    public override string ToString() => $"{Pos} exit {Rule.GrammarName()}";
}

/// <summary>A fault in the input, after which the parse goes on, or the cause of a stop.</summary>
public sealed record ErrorEvent : Event
{
    private readonly int _to;

    internal ErrorEvent(Window window, int from, int to, string message)
        : base(window, Code.Error, from) => (_to, Message) = (to, message);

    /// <summary>What is wrong, such as "expected `:`".</summary>
    public string Message { get; }

    /// <summary>The first token that was dropped, or an empty span where one is missing.</summary>
    public Span Span => Window.SpanAt(From, _to);

    /// <inheritdoc/>
    public override string ToString() => $"{Span} error {Message}";
}
