/// <summary>Stands on one event at a time, and makes no object for it.</summary>
/// <remarks>
/// It describes an event from when <see cref="MoveNext"/> has returned true until the cursor or
/// its parser is asked for another.
/// </remarks>
public sealed class Cursor
{
    private readonly Internal.Driver _driver;
    private readonly bool _dropsTokens;

    // The batch: the events [_next, _ready) are still to come.
    private Entry[] _batch = [];
    private int _next;
    private int _ready;

    private Fault _fault;

    internal Cursor(Internal.Driver driver)
    {
        _driver = driver;
        Window = driver.Input.Window;
        _dropsTokens = driver.Options.DropSkips || driver.Options.DropUnlabeledTokens;
    }

    /// <summary>Which kind of event this is.</summary>
    public EventTag Tag => Code.Tag;

    /// <summary>The rule of an Enter or an Exit.</summary>
    public RuleKind? Rule => Tag is EventTag.Enter or EventTag.Exit ? (RuleKind)Code.Kind : null;

    /// <summary>The kind of a Token or of Garbage.</summary>
    public TokenKind? Kind =>
        Tag is EventTag.Token or EventTag.Garbage ? (TokenKind)Code.Kind : null;

    /// <summary>The label of an Enter or a Token, or else <see cref="Label.None"/>.</summary>
    public Label Label => (Label)Code.Label;

    /// <summary>The message of an Error.</summary>
    public string? Message => Tag == EventTag.Error ? _fault.Message : null;

    /// <summary>The offset at which the event starts. No lines are counted for it.</summary>
    public long StartOffset => Window.Origin + From;

    /// <summary>The offset at which the event ends. No lines are counted for it.</summary>
    public long EndOffset => Window.Origin + To;

    /// <summary>Where the event starts.</summary>
    public Pos Pos => Window.PosAt(From);

    /// <summary>The event's span, which is empty for an Enter or an Exit.</summary>
    public Span Span => Window.SpanAt(From, To);

    /// <summary>The text of the span, with U+FFFD for bytes that are not UTF-8.</summary>
    public string Text => Window.TextAt(From, To);

    /// <summary>The bytes of the span, with no copy.</summary>
    public ReadOnlySpan<byte> Bytes => Window.Bytes.AsSpan(From..To);

    /// <summary>Where the span lies in the source string, or null if there is none.</summary>
    public Range? Range => Window.RangeAt(From, To);

    internal Code Code { get; private set; }

    internal Window Window { get; private set; }

    private int From => _batch[_next - 2].EndFrom(Window.Origin);

    private int To => Tag == EventTag.Error
        ? Window.IndexOf(_fault.End)
        : _batch[_next - 1].EndFrom(Window.Origin);

    /// <summary>Moves to the next event. Returns false at the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if ((_next >= _ready || _dropsTokens) && !FindNext())
        {
            return false;
        }
        Code = _batch[_next++].Code;
        if (Tag == EventTag.Error)
        {
            _fault = _driver.Events.Faults.Dequeue();
        }
        return true;
    }

    /// <summary>The event as an object that may be kept.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Event ToEvent() => Tag switch
    {
        EventTag.Token => new TokenEvent(Window, Code, From, To),
        EventTag.Enter => new EnterEvent(Window, Code, From),
        EventTag.Exit => new ExitEvent(Window, Code, From),
        _ => ToRareEvent(),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal LexemeEvent ToLexeme() =>
        Tag == EventTag.Token ? new TokenEvent(Window, Code, From, To) : (LexemeEvent)ToRareEvent();

    private Event ToRareEvent() => Tag == EventTag.Error
        ? new ErrorEvent(Window, From, To, _fault.Message)
        : new GarbageEvent(Window, Code, From, To);

    private bool FindNext()
    {
        for (; _next < _ready || Refill(); _next++)
        {
            if (!_dropsTokens || !IsDropped(_batch[_next].Code))
            {
                return true;
            }
        }
        return false;
    }

    private bool IsDropped(Code code) =>
        code is { Tag: EventTag.Token, Label: 0, Kind: not (int)TokenKind.LexError }
        && (_driver.Options.DropUnlabeledTokens || ((TokenKind)code.Kind).IsSkip());

    private bool Refill()
    {
        _ready = 1 + _driver.FillBatch();
        _next = 1;
        _batch = _driver.Events.Entries.Items;
        Window = _driver.Input.Window;
        return _next < _ready;
    }
}
