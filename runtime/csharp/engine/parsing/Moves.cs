/// <summary>
/// A move is a run of Enters, Exits and pushes that ends by taking the token, returning or jumping.
/// </summary>
internal static class Moves
{
    /// <summary>The move that fails.</summary>
    public const int None = 0;

    /// <summary>The state at the bottom of the stack. It takes only the end of input.</summary>
    public const int EndState = 0;

    private const int TakeType = 1;
    private const int ReturnType = 2;

    private static readonly Code[] StepCodes = CodeSteps();

    public static bool Takes(int move) => Tables.MoveType[move] == TakeType;

    public static bool Returns(int move) => Tables.MoveType[move] == ReturnType;

    /// <summary>The codes of its events. That of the token lacks its kind.</summary>
    public static ReadOnlySpan<Code> Steps(int move) =>
        StepCodes.AsSpan(Tables.RangeOf(Tables.MoveSteps, move));

    public static ReadOnlySpan<int> Frames(int move) =>
        Tables.Frames.AsSpan(Tables.RangeOf(Tables.MoveFrames, move));

    /// <summary>The move of a state that can only return. Its Exits need no more input.</summary>
    public static int ForcedReturn(int state)
    {
        int move = Choice.NeedsLookahead(state) ? None : Choice.In(state, Kinds.Eof).Index;
        return Returns(move) ? move : None;
    }

    /// <summary>The first move of the shortest way from a state to the end of its rule.</summary>
    public static int Ending(int state) => Tables.RepairMove[Tables.StateEnding[state]];

    public static bool NeedsToken(int state) => Takes(Ending(state));

    private static Code[] CodeSteps()
    {
        EventTag[] tags =
        [
            EventTag.Enter, EventTag.Exit, EventTag.Token,
            // @if left
            Code.Wrap, EventTag.Enter, EventTag.Exit,
            // @end
        ];
        var codes = new Code[Tables.StepTag.Length];
        for (int step = 0; step < codes.Length; step++)
        {
            EventTag tag = tags[Tables.StepTag[step]];
            int kind = tag == EventTag.Token ? 0 : Tables.StepRule[step];
            codes[step] = Code.Of(tag, kind, Tables.StepLabel[step]);
        }
        return codes;
    }
}
