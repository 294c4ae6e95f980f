/// <summary>Where lexing goes on after a repair.</summary>
internal sealed class Resumption(Lookahead lookahead, Sites sites)
{
    public const int MaxDropped = 3;

    private readonly long[] _offsets = new long[MaxDropped + 1];

    /// <summary>Where the lookahead was lexed from, if that was in the parser's modes.</summary>
    private long? _lexedFrom;

    /// <summary>How many tokens there are to drop.</summary>
    public int Droppable { get; private set; }

    /// <summary>The trivia that all repairs share.</summary>
    public int KeptTrivia { get; private set; }

    /// <summary>The offset after so many tokens are dropped.</summary>
    public long After(int dropped) => _offsets[dropped];

    /// <summary>From now on the repair happens at this offset, after these trivia.</summary>
    public void MoveTo(long offset, int triviaEnd)
    {
        _lexedFrom = _offsets[0] = offset;
        KeptTrivia = triviaEnd;
        lookahead.Restart(offset, triviaEnd);
    }

    /// <summary>
    /// Sets the lookahead to what follows a site's insertions and so many dropped tokens. Unless
    /// the insertions change the modes, it is the same for all sites, and is lexed once.
    /// </summary>
    public void LexAfter(int site, int dropped)
    {
        sites.GoTo(site);
        if (sites.ChangesModes || _lexedFrom != _offsets[dropped])
        {
            lookahead.Restart(_offsets[dropped], KeptTrivia);
            lookahead.Modes.CopyFrom(sites.Modes);
            _lexedFrom = sites.ChangesModes ? null : _offsets[dropped];
        }
    }

    /// <summary>The token after so many dropped ones, which change no mode.</summary>
    public Token TokenAfter(int dropped)
    {
        LexAfter(Sites.Root, dropped);
        return lookahead.Peek(0);
    }

    public void FindDroppableTokens()
    {
        Droppable = 0;
        while (Droppable < MaxDropped && TokenAfter(Droppable) is { IsEof: false } token)
        {
            _offsets[++Droppable] = token.End;
        }
    }
}
