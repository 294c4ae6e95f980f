/// <summary>
/// What a state and a token lead to: a move, a look at the token after, or a trial.
/// </summary>
internal readonly struct Choice(int bits)
{
    private const int Types = 4;
    private const int MoveType = 0;
    private const int LookType = 1;

    public bool IsMove => bits % Types == MoveType;

    public bool IsLook => bits % Types == LookType;

    /// <summary>The move, the look's row or the trial.</summary>
    public int Index => bits / Types;

    public static bool NeedsLookahead(int state) => Tables.StateRow[state] != 0;

    /// <summary>The choice in a state, or in the row of a look.</summary>
    public static Choice In(int state, int kind)
    {
        int cell = Tables.StateRow[state] + kind;
        bool isListed = NeedsLookahead(state) && Tables.RowToken[cell] == kind + 1;
        int slot = isListed ? Tables.RowSlot[cell] : 0;
        return new Choice(Tables.Choices[Tables.StateChoices[state] + slot]);
    }
}
