/// <summary>How the parse went on after a repair.</summary>
internal readonly record struct Run(
    Repair Repair, bool Survived, int Taken, long Reach, int State, int Depth)
{
    public bool EndsLike(Run other) =>
        Reach == other.Reach && State == other.State && Depth == other.Depth;
}

/// <summary>Runs the parse, silently, as it would go on after a repair.</summary>
internal sealed class Rehearsal(
    Machine machine, Predictor predictor, Sites sites, Resumption resumption)
{
    /// <summary>Tokens that the parse must take after a repair.</summary>
    public const int MinTaken = 2;

    private const int EffortPerRun = 8;
    private const int BytesPerEffort = 16;

    /// <summary>
    /// The repair survives if no error comes in so many tokens, dropped or taken.
    /// </summary>
    public Run Try(Repair repair, int horizon)
    {
        Configuration runner = machine.Planned;
        resumption.LexAfter(repair.Site, repair.Dropped);
        runner.CopyFrom(sites.Here);
        long start = resumption.After(repair.Dropped);
        long reach = start;
        int taken = 0;
        bool survived = false;
        while (!survived && TakeSilently(runner, taken))
        {
            Token token = machine.Lookahead.Peek(taken++);
            reach = token.End;
            bool isFarEnough = taken + repair.Dropped >= horizon || IsNearLimit(reach);
            survived = token.IsEof || (taken >= MinTaken && isFarEnough);
        }
        sites.Effort += EffortPerRun + (reach - start) / BytesPerEffort;
        return new Run(repair, survived, taken, reach, runner.State, runner.Stack.Depth);
    }

    /// <summary>Looking for a repair must not be what passes the limit on held input.</summary>
    private bool IsNearLimit(long reach) =>
        reach - machine.Output.Hold > machine.Options.MaxBufferBytes / 2;

    private bool TakeSilently(Configuration runner, int index)
    {
        for (int moves = 0; moves < sites.MoveLimit; moves++)
        {
            int move = predictor.Decide(runner, index);
            sites.Effort++;
            if (move == Moves.None)
            {
                return false;
            }
            runner.Follow(move);
            if (Moves.Takes(move))
            {
                return true;
            }
        }
        return false;
    }
}
