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
    private Window _window;

    private Code _code;
    private Fault _fault;

    internal Cursor(Internal.Driver driver)
    {
        _driver = driver;
        _window = driver.Input.Window;
        _dropsTokens = driver.Options.DropSkips || driver.Options.DropUnlabeledTokens;
    }

    /// <summary>Which kind of event this is.</summary>
    public EventTag Tag => _code.Tag;

    /// <summary>The rule of an Enter or an Exit.</summary>
    public RuleKind? Rule => Tag is EventTag.Enter or EventTag.Exit ? (RuleKind)_code.Kind : null;

    /// <summary>The kind of a Token or of Garbage.</summary>
    public TokenKind? Kind =>
        Tag is EventTag.Token or EventTag.Garbage ? (TokenKind)_code.Kind : null;

    /// <summary>The label of an Enter or a Token, or else <see cref="Label.None"/>.</summary>
    public Label Label => (Label)_code.Label;

    /// <summary>The message of an Error.</summary>
    public string? Message => Tag == EventTag.Error ? _fault.Message : null;

    /// <summary>The offset at which the event starts. No lines are counted for it.</summary>
    public long StartOffset => _window.Origin + From;

    /// <summary>The offset at which the event ends. No lines are counted for it.</summary>
    public long EndOffset => _window.Origin + To;

    /// <summary>Where the event starts.</summary>
    public Pos Pos => _window.PosAt(From);

    /// <summary>The event's span, which is empty for an Enter or an Exit.</summary>
    public Span Span => _window.SpanAt(From, To);

    /// <summary>The text of the span, with U+FFFD for bytes that are not UTF-8.</summary>
    public string Text => _window.TextAt(From, To);

    /// <summary>The bytes of the span, with no copy.</summary>
    public ReadOnlySpan<byte> Bytes => _window.Bytes.AsSpan(From..To);

    /// <summary>Where the span lies in the source string, or null if there is none.</summary>
    public Range? Range => _window.RangeAt(From, To);

    internal Code Code => _code;

    internal Window Window => _window;

    private int From => _batch[_next - 2].EndFrom(_window.Origin);

    private int To => Tag == EventTag.Error
        ? _window.IndexOf(_fault.End)
        : _batch[_next - 1].EndFrom(_window.Origin);

    /// <summary>Moves to the next event. Returns false at the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if ((_next >= _ready || _dropsTokens) && !FindNext())
        {
            return false;
        }
        _code = _batch[_next++].Code;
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
        EventTag.Token => new TokenEvent(_window, _code, From, To),
        EventTag.Enter => new EnterEvent(_window, _code, From),
        EventTag.Exit => new ExitEvent(_window, _code, From),
        _ => ToRareEvent(),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal LexemeEvent ToLexeme() =>
        Tag == EventTag.Token ? new TokenEvent(_window, _code, From, To) : (LexemeEvent)ToRareEvent();

    private Event ToRareEvent() => Tag == EventTag.Error
        ? new ErrorEvent(_window, From, To, _fault.Message)
        : new GarbageEvent(_window, _code, From, To);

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
        _window = _driver.Input.Window;
        return _next < _ready;
    }
}
