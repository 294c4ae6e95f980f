/// <summary>Chooses moves by the lookahead.</summary>
internal sealed class Predictor(Machine machine)
{
    // @if trials
    private Trials? _trials;

    // @end
    /// <summary>Plans the moves that take the next token. Returns false at an error.</summary>
    public bool PlanToken()
    {
        machine.StartPlan();
        int move;
        do
        {
            move = Decide(machine.Planned, 0);
            if (move == Moves.None)
            {
                return false;
            }
            machine.PlanMove(move);
        }
        while (!Moves.Takes(move));
        return true;
    }

    /// <summary>The move from a configuration whose next token is the one at an index.</summary>
    public int Decide(Configuration from, int index)
    {
        Choice choice = LookUp(from.State, index);
        for (int ahead = index + 1; choice.IsLook; ahead++)
        {
            choice = LookUp(choice.Index, ahead);
        }
        // @if trials
        if (!choice.IsMove)
        {
            _trials ??= new Trials(machine, this);
            return _trials.Settle(from, index);
        }
        // @end
        return choice.Index;
    }

    /// <summary>
    /// The choice in a state or a look's row. A token is lexed only if it counts.
    /// </summary>
    public Choice LookUp(int state, int index)
    {
        int kind = Choice.NeedsLookahead(state) ? machine.Lookahead.Peek(index).Kind : Kinds.Eof;
        return Choice.In(state, kind);
    }
}
