/// <summary>
/// How a trial went: the tokens that it took before its fault, or null for a match.
/// </summary>
internal sealed record Verdict(int StartState, int? Taken, Verdict? Previous);

/// <summary>
/// Silent trials, for cuts. A trial does not depend on the rules that are open around it, so it
/// runs at most once from each token, and nested trials take polynomial time.
/// </summary>
internal sealed class Trials(Machine machine, Predictor predictor)
{
    private readonly Lookahead _lookahead = machine.Lookahead;
    private readonly Configuration _probe = new(machine.Stack);
    private readonly Vec<Trial> _open = new();

    /// <summary>Of all the open trials.</summary>
    private readonly Vec<int> _frames = new();

    /// <summary>Where nothing fits, the furthest attempt is taken, for the deepest error.</summary>
    public int Settle(Configuration from, int index)
    {
        Decision decision = ChooseWithTrials(from.State, index);
        bool yields = decision.RivalTaken > 0 && !OutlastsRival(from, index, decision);
        return yields ? decision.Rival : decision.Move;
    }

    /// <summary>Whether the chosen move gets further than the failed trial did.</summary>
    private bool OutlastsRival(Configuration from, int index, Decision decision)
    {
        int rivalEnd = index + decision.RivalTaken;
        _probe.CopyFrom(from);
        while (decision.Move != Moves.None)
        {
            _probe.Follow(decision.Move);
            if (Moves.Takes(decision.Move) && ++index > rivalEnd)
            {
                return true;
            }
            decision = ChooseWithTrials(_probe.State, index);
            if (index + decision.RivalTaken > rivalEnd)
            {
                return true;
            }
        }
        return false;
    }

    private Decision ChooseWithTrials(int state, int index)
    {
        Decision decision = Choose(state, index);
        while (decision.PendingState != 0)
        {
            Open(decision.PendingState, index);
            while (_open.Count > 0)
            {
                Step(ref _open.Items[_open.Count - 1]);
            }
            decision = Choose(state, index);
        }
        return decision;
    }

    private Decision Choose(int state, int index)
    {
        Decision decision = default;
        Choice choice = predictor.LookUp(state, index);
        for (int ahead = index; !choice.IsMove;)
        {
            if (choice.IsLook)
            {
                choice = predictor.LookUp(choice.Index, ++ahead);
            }
            else if (IsSettledBy(choice.Index, index, ref decision))
            {
                return decision;
            }
            else
            {
                choice = new Choice(Tables.TrialElse[choice.Index]);
            }
        }
        return decision with { Move = choice.Index };
    }

    /// <summary>
    /// Adds a trial's verdict to the decision. Returns false if the trial failed.
    /// </summary>
    private bool IsSettledBy(int trial, int index, ref Decision decision)
    {
        Verdict? verdict = _lookahead.Peek(index).Verdict;
        while (verdict is not null && verdict.StartState != Tables.TrialState[trial])
        {
            verdict = verdict.Previous;
        }
        decision = verdict switch
        {
            null => decision with { PendingState = Tables.TrialState[trial] },
            { Taken: null } => new Decision { Move = Tables.TrialMove[trial] },
            { Taken: int taken } when taken > decision.RivalTaken =>
                decision with { Rival = Tables.TrialMove[trial], RivalTaken = taken },
            _ => decision,
        };
        return verdict?.Taken is null;
    }

    private void Open(int state, int index) => _open.Push(new Trial(state, index, _frames.Count));

    private void Close(int? taken)
    {
        Trial trial = _open.Pop();
        ref Token token = ref _lookahead.Peek(trial.StartIndex);
        token.Verdict = new Verdict(trial.StartState, taken, token.Verdict);
        _frames.Count = trial.Floor;
    }

    private void Step(ref Trial trial)
    {
        Decision decision = Choose(trial.State, trial.Index);
        if (decision.PendingState != 0)
        {
            Open(decision.PendingState, trial.Index);
            return;
        }
        trial.Furthest = Math.Max(trial.Furthest, trial.Index + decision.RivalTaken);
        if (decision.Move == Moves.None)
        {
            Close(trial.Furthest - trial.StartIndex);
        }
        else if (!Moves.Returns(decision.Move))
        {
            _frames.PushAll(Moves.Frames(decision.Move));
            trial.State = Tables.MoveNext[decision.Move];
            trial.Index += Moves.Takes(decision.Move) ? 1 : 0;
        }
        else if (_frames.Count > trial.Floor)
        {
            trial.State = _frames.Pop();
        }
        else
        {
            Close(null);
        }
    }

    /// <summary>A choice, as far as the verdicts that are known can make it.</summary>
    /// <param name="Move">The move that is chosen.</param>
    /// <param name="PendingState">If not 0, a trial must first run from this state.</param>
    /// <param name="Rival">The move of the failed trial that got furthest.</param>
    /// <param name="RivalTaken">The tokens that it took.</param>
    private readonly record struct Decision(int Move, int PendingState, int Rival, int RivalTaken);

    /// <summary>A trial under way. The frames below its floor belong to outer trials.</summary>
    private record struct Trial(int StartState, int StartIndex, int Floor)
    {
        public int State { get; set; } = StartState;

        public int Index { get; set; } = StartIndex;

        public int Furthest { get; set; } = StartIndex;
    }
}
