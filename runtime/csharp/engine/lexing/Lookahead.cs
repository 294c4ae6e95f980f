/// <summary>A token that is no skip, or a run of lex failures.</summary>
/// <param name="Kind">As in the tables.</param>
/// <param name="Start">Its offset.</param>
/// <param name="End">The offset after it.</param>
/// <param name="Cause">Of a lex failure.</param>
/// <param name="TriviaEnd">The trivia before this index come before the token.</param>
internal record struct Token(int Kind, long Start, long End, Cause Cause, int TriviaEnd)
{
    // @if trials
    /// <summary>The latest of the verdicts on trials that began here.</summary>
    public Verdict? Verdict { get; set; }

    // @end
    public readonly bool IsEof => Kind == Kinds.Eof;
}

/// <summary>
/// The tokens ahead of the parser, lexed as they are asked for. Only tokens change the lexer's
/// modes, so the lookahead is the same whatever the parser will make of it.
/// </summary>
internal sealed class Lookahead(Matcher matcher, Output output, Vec<int> parserModes)
{
    /// <summary>Tokens that are taken before their room is reused.</summary>
    private const int MinCompacted = 256;

    private readonly Vec<Token> _tokens = new();
    private int _firstToken;
    private int _firstTrivia;

    /// <summary>Where lexing goes on.</summary>
    private long _offset;

    /// <summary>The modes where lexing goes on.</summary>
    public Overlay Modes { get; } = new(parserModes);

    /// <summary>Skips, and what recovery dropped.</summary>
    public EventList Trivia { get; } = new();

    public bool IsEmpty => _tokens.Count == 0 && Trivia.Count == 0;

    /// <summary>The token so far ahead.</summary>
    public ref Token Peek(int index)
    {
        while (_firstToken + index >= _tokens.Count)
        {
            LexToken();
        }
        return ref _tokens.Items[_firstToken + index];
    }

    /// <summary>Hands trivia to the output, whose latest marks begin at an index.</summary>
    public void WriteTrivia(int triviaEnd, int firstMark)
    {
        output.Events.AddTrivia(firstMark, Trivia.Items.AsSpan(_firstTrivia..triviaEnd));
        _firstTrivia = triviaEnd;
    }

    /// <summary>
    /// Forgets the tokens and later trivia. Lexing goes on in the parser's modes.
    /// </summary>
    public void Restart(long offset, int triviaEnd)
    {
        _tokens.Count = 0;
        _firstToken = 0;
        _offset = offset;
        Trivia.Count = triviaEnd;
        Modes.Reset();
    }

    /// <summary>Forgets all that lies past the latest token that was taken.</summary>
    public void Clear()
    {
        Restart(output.Offset, 0);
        _firstTrivia = 0;
    }

    /// <summary>The parser has taken the first token.</summary>
    public void Shift()
    {
        _firstToken++;
        if (_firstToken == _tokens.Count)
        {
            Clear();
        }
        else if (_firstToken >= MinCompacted && _firstToken * 2L >= _tokens.Count)
        {
            Compact();
        }
    }

    private void LexToken()
    {
        Match match = matcher.Find(Modes.Top, _offset);
        while (Kinds.IsSkip(match.Kind))
        {
            _offset = match.End;
            Trivia.Add(Code.Of(EventTag.Token, match.Kind), _offset);
            match = matcher.Find(Modes.Top, _offset);
        }
        _tokens.Push(new Token(match.Kind, _offset, match.End, match.Cause, Trivia.Count));
        Kinds.ApplyModeActions(match.Kind, Modes);
        _offset = match.End;
    }

    private void Compact()
    {
        _tokens.RemoveFirst(_firstToken);
        Trivia.RemoveFirst(_firstTrivia);
        foreach (ref Token token in _tokens.Items.AsSpan(0, _tokens.Count))
        {
            token.TriviaEnd -= _firstTrivia;
        }
        _firstToken = 0;
        _firstTrivia = 0;
    }
}
