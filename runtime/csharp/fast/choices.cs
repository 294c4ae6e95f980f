/// <summary>What the fast path does with a choice.</summary>
internal enum ChoiceAction
{
    /// <summary>An error or a cut, which is left to the engine.</summary>
    GiveUp,
    Take,
    Return,
    Jump,
    Look,
}

/// <summary>A move or a lookahead state, unpacked when it is first needed.</summary>
internal sealed class Choice
{
    private const int MaxDenseCells = 1 << 18;

    private static readonly Choice Unusual = new();
    private static readonly Choice?[] Moves = new Choice[Tables.MoveType.Length];
    private static readonly Choice?[] LookaheadStates = new Choice[Tables.StateRow.Length];

    /// <summary>By state and token, or empty if that would be large.</summary>
    private static readonly Choice?[] Dense = new Choice[CountDenseCells()];

    public ChoiceAction Action { get; private init; }

    /// <summary>The next state, or the lookahead state.</summary>
    public int Next { get; private init; }

    /// <summary>The steps before the skips.</summary>
    public Code[] Before { get; private init; } = [];

    /// <summary>The steps after the skips, up to the token if there is one.</summary>
    public Code[] Between { get; private init; } = [];

    /// <summary>It lacks its kind.</summary>
    public Code Token { get; private init; }

    public Code[] After { get; private init; } = [];

    public int[] Frames { get; private init; } = [];

    /// <summary>Threads may race to unpack a choice, since they all make the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Choice In(int state, int kind) => Dense.Length > 0
        ? Dense[state * Tables.TokenCount + kind] ?? FillCell(state, kind)
        : Find(state, kind);

    private static long CountDenseCells()
    {
        long cells = (long)Tables.StateRow.Length * Tables.TokenCount;
        return cells <= MaxDenseCells ? cells : 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Choice FillCell(int state, int kind) =>
        Dense[state * Tables.TokenCount + kind] = Find(state, kind);

    private static Choice Find(int state, int kind)
    {
        int row = Tables.StateRow[state];
        bool isListed = row != 0 && Tables.RowToken[row + kind] == kind + 1;
        int slot = isListed ? Tables.RowSlot[row + kind] : 0;
        return InSlot(state, slot);
    }

    /// <summary>A lookahead state that chooses by the gap has a slot for each.</summary>
    public static Choice InSlot(int state, int slot)
    {
        int choice = Tables.Choices[Tables.StateChoices[state] + slot];
        int index = choice / ChoiceTypes;
        return (choice % ChoiceTypes) switch
        {
            ChoiceMove when index != NoMove => Moves[index] ??= UnpackMove(index),
            ChoiceLookahead => LookaheadStates[index] ??=
                new Choice { Action = ChoiceAction.Look, Next = index },
            _ => Unusual,
        };
    }

    private static Choice UnpackMove(int move)
    {
        ChoiceAction action = (int)Tables.MoveType[move] switch
        {
            MoveTake => ChoiceAction.Take,
            MoveReturn => ChoiceAction.Return,
            _ => ChoiceAction.Jump,
        };
        bool takes = action == ChoiceAction.Take;
        int end = Tables.MoveSteps[move + 1];
        int skips = action == ChoiceAction.Return ? end : Tables.MoveSkips[move];
        int token = takes ? Tables.MoveToken[move] : end;
        return new Choice
        {
            Action = action,
            Next = Tables.MoveNext[move],
            Before = UnpackSteps(Tables.MoveSteps[move], skips),
            Between = UnpackSteps(skips, token),
            Token = takes ? Code.Of(TagToken, 0, Tables.StepLabel[token]) : default,
            After = takes ? UnpackSteps(token + 1, end) : [],
            Frames = [.. Tables.Frames[Tables.MoveFrames[move]..Tables.MoveFrames[move + 1]]],
        };
    }

    private static Code[] UnpackSteps(int first, int end)
    {
        var codes = new Code[end - first];
        for (int step = first; step < end; step++)
        {
            int tag = TagOfStep(Tables.StepTag[step]);
            codes[step - first] = Code.Of(tag, Tables.StepRule[step], Tables.StepLabel[step]);
        }
        return codes;
    }
}
