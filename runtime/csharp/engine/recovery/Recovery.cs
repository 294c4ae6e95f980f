/// <summary>
/// Recovery from a token that the parser cannot take. The parser stands just after the last token
/// that it took, so no rule has been closed on account of the bad one.
/// </summary>
internal sealed class Recovery
{
    /// <summary>For one token, beyond what the failed plan took.</summary>
    private const int MoveLimit = 256;

    /// <summary>In events. A longer deletion is handed out as it goes.</summary>
    private const int MaxHeldGarbage = 4096;

    // How a deletion may end, other than at a site.
    private const int AtEnd = -1;
    private const int Paused = -2;

    private readonly Machine _machine;
    private readonly Lookahead _lookahead;
    private readonly Sites _sites;
    private readonly Resumption _resumption;
    private readonly Candidates _candidates;
    private readonly Insertions _insertions;

    public Recovery(Machine machine, Predictor predictor)
    {
        _machine = machine;
        _lookahead = machine.Lookahead;
        _sites = new Sites(machine);
        _resumption = new Resumption(_lookahead, _sites);
        _insertions = new Insertions(machine, _resumption);
        var rehearsal = new Rehearsal(machine, predictor, _sites, _resumption);
        _candidates = new Candidates(_sites, _resumption, rehearsal);
    }

    /// <summary>Whether a deletion is under way, and has its Error.</summary>
    public bool IsDropping { get; private set; }

    /// <summary>
    /// The plan holds the moves that led nowhere. If they were many, and errors are many too,
    /// walking them for each error would be quadratic: then those rules are closed for good.
    /// </summary>
    public void Recover()
    {
        _sites.MoveLimit = MoveLimit + _machine.PlannedMoves;
        if (_machine.PlannedMoves > MoveLimit && !_sites.HasCredit)
        {
            _sites.MoveLimit = MoveLimit;
            _insertions.PlanEndingMoves();
            _machine.CommitReturns();
        }
        _machine.Matcher.StartKeeping();
        Token first = _lookahead.Peek(0);
        _resumption.MoveTo(first.Start, first.TriviaEnd);
        _sites.AddEndingSites();
        int outcome = ChooseRepair();
        if (IsDropping)
        {
            _machine.Output.Faults.Enqueue(new Fault(DescribeDeletion(first, outcome), first.End));
        }
        Finish(outcome);
    }

    /// <summary>Goes on with a deletion that paused to hand out its Garbage.</summary>
    public void ContinueDeletion() => Finish(_candidates.FindFittingEnding() ?? DropUntilFit());

    /// <summary>Drops what must go. Returns the site to go to, or how else it ended.</summary>
    private int ChooseRepair()
    {
        if (_machine.State == Moves.EndState)
        {
            return DropUntilFit();
        }
        _resumption.FindDroppableTokens();
        if (_candidates.FindRepair() is not Repair repair)
        {
            return DropUntilFit();
        }
        for (int i = 0; i < repair.Dropped; i++)
        {
            DropToken();
        }
        return repair.Site;
    }

    /// <summary>
    /// Drops tokens up to one that fits somewhere along the shortest ending. Once the start rule
    /// has ended nothing can fit, so each Garbage is final at once.
    /// </summary>
    private int DropUntilFit()
    {
        while (DropToken())
        {
            if (_machine.State == Moves.EndState || _resumption.KeptTrivia > MaxHeldGarbage)
            {
                return Paused;
            }
            if (_candidates.FindFittingEnding() is int site)
            {
                return site;
            }
        }
        return AtEnd;
    }

    /// <summary>The first that is dropped gets the Error. Returns false at the end.</summary>
    private bool DropToken()
    {
        Token token = _resumption.TokenAfter(0);
        if (token.IsEof)
        {
            return false;
        }
        _lookahead.Trivia.Count = token.TriviaEnd;
        if (!IsDropping)
        {
            _lookahead.Trivia.Add(Code.Error, token.Start);
            IsDropping = true;
        }
        AddDropped(token);
        _resumption.MoveTo(token.End, _lookahead.Trivia.Count);
        return true;
    }

    /// <summary>A token becomes Garbage, and lex failures a Token for each codepoint.</summary>
    private void AddDropped(in Token token)
    {
        if (token.Kind != Kinds.LexFailure)
        {
            _lookahead.Trivia.Add(Code.Of(EventTag.Garbage, token.Kind), token.End);
            return;
        }
        Window window = _machine.Input.Window;
        for (long at = token.Start; at < token.End;)
        {
            at += Codepoints.FirstSize(window.Slice(at, token.End));
            _lookahead.Trivia.Add(Code.Of(EventTag.Token, (int)TokenKind.LexError), at);
        }
    }

    private string DescribeDeletion(in Token first, int outcome)
    {
        bool canEnd = _sites.FindLinks(Sites.Root)[^1].State == Moves.EndState;
        if (first.Kind == Kinds.LexFailure && first.Cause.IsKnown)
        {
            return Messages.OfCause(first.Cause);
        }
        if (canEnd && (outcome is AtEnd or Paused || _resumption.TokenAfter(0).IsEof))
        {
            return Messages.Expected(Messages.EndOfInput);
        }
        return Messages.WhatCouldCome(_sites.FindLinks(Sites.Root));
    }

    /// <summary>What comes after the insertions is lexed anew.</summary>
    private void Finish(int outcome)
    {
        if (outcome == Paused)
        {
            HandOutGarbage();
            return;
        }
        if (outcome == AtEnd)
        {
            _insertions.InsertEnding(isSilent: IsDropping);
        }
        else
        {
            _insertions.InsertWay(_sites.WayTo(outcome), isSilent: IsDropping);
        }
        _lookahead.Restart(_resumption.After(0), _resumption.KeptTrivia);
        IsDropping = false;
    }

    private void HandOutGarbage()
    {
        Output output = _machine.Output;
        _lookahead.WriteTrivia(_resumption.KeptTrivia, output.Events.Count);
        output.Publish();
        _lookahead.Clear();
        _resumption.MoveTo(output.Offset, 0);
    }
}
