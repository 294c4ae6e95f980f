/// <summary>How a route ends.</summary>
internal enum RouteEnd
{
    /// <summary>An error or a trial, which is left to the engine.</summary>
    Unusual,
    Take,
    Return,
    Jump,
    Look,
}

/// <summary>A choice, laid out for the fast path.</summary>
internal sealed class Route
{
    private const int MaxDenseCells = 1 << 18;

    private static readonly Route Unusual = new();

    /// <summary>By move, and by the row of a look. Each is made when it is first needed.</summary>
    private static readonly Route?[] OfMoves = new Route[Tables.MoveType.Length];
    private static readonly Route?[] OfLooks = new Route[Tables.StateRow.Length];

    /// <summary>By state and token, or empty if that would be large.</summary>
    private static readonly Route?[] Dense = new Route[CountDenseCells()];

    public RouteEnd End { get; private init; }

    /// <summary>The next state, or the row of a look.</summary>
    public int Next { get; private init; }

    /// <summary>The marks before the skips, which are all the marks unless it takes.</summary>
    public Code[] Before { get; private init; } = [];

    /// <summary>The marks between the skips and the token.</summary>
    public Code[] Between { get; private init; } = [];

    /// <summary>It lacks its kind.</summary>
    public Code Token { get; private init; }

    public Code[] After { get; private init; } = [];

    public int[] Frames { get; private init; } = [];

    /// <summary>Threads may race to fill in a route, since they all make the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Route From(int state, int kind) => Dense.Length > 0
        ? Dense[state * Tables.TokenCount + kind] ?? FillCell(state, kind)
        : Of(Choice.In(state, kind));

    private static long CountDenseCells()
    {
        long cells = (long)Tables.StateRow.Length * Tables.TokenCount;
        return cells <= MaxDenseCells ? cells : 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Route FillCell(int state, int kind) =>
        Dense[state * Tables.TokenCount + kind] = Of(Choice.In(state, kind));

    private static Route Of(Choice choice) => choice switch
    {
        { IsMove: true, Index: not Moves.None and int move } => OfMoves[move] ??= OfMove(move),
        { IsLook: true, Index: int row } =>
            OfLooks[row] ??= new Route { End = RouteEnd.Look, Next = row },
        _ => Unusual,
    };

    private static Route OfMove(int move)
    {
        Code[] steps = Moves.Steps(move).ToArray();
        int[] frames = Moves.Frames(move).ToArray();
        int next = Tables.MoveNext[move];
        if (!Moves.Takes(move))
        {
            RouteEnd end = Moves.Returns(move) ? RouteEnd.Return : RouteEnd.Jump;
            return new Route { End = end, Next = next, Before = steps, Frames = frames };
        }
        int skips = Tables.MoveSkips[move] - Tables.MoveSteps[move];
        int token = Array.FindIndex(steps, step => step.Tag == EventTag.Token);
        return new Route
        {
            End = RouteEnd.Take,
            Next = next,
            Before = steps[..skips],
            Between = steps[skips..token],
            Token = steps[token],
            After = steps[(token + 1)..],
            Frames = frames,
        };
    }
}
