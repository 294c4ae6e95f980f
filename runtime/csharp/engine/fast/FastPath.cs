/// <summary>
/// The common step, done in place. It never reads. On anything unusual it goes back to just after
/// the last token that it took, and leaves the next step to the engine.
/// </summary>
internal sealed class FastPath(Machine machine)
{
    private const int MaxSkips = 64;

    private static readonly int MostSteps = LongestRun(Tables.MoveSteps);
    private static readonly int MostFrames = LongestRun(Tables.MoveFrames);
    private static readonly int MostModePushes = LongestRun(Tables.TokenPushes);

    private readonly EventList _events = machine.Output.Events;
    private readonly Vec<int> _stack = machine.Stack;

    /// <summary>The skips before the token at hand.</summary>
    private readonly Entry[] _skips = new Entry[MaxSkips];
    private int _skipCount;

    /// <summary>The frames that jumps have overwritten for this token.</summary>
    private readonly Vec<(int Depth, int Frame)> _undo = new();

    private int _state;
    private int _scanStart;
    private long _origin;

    // No move starts with more events or frames than these.
    private int _eventLimit;
    private int _depthLimit;

    private ReadOnlySpan<byte> Text =>
        machine.Input.Window.Slice(_origin, machine.Input.ReadableEnd);

    /// <summary>Takes as many tokens as it can, which may be none.</summary>
    public void Run()
    {
        // Short of the horizon a scan has failed far ahead, and only the engine knows where.
        if (!machine.Lookahead.IsEmpty || machine.Output.Offset < machine.DeadEnds.Horizon)
        {
            return;
        }
        TakeRoom();
        Window window = machine.Input.Window;
        _state = machine.State;
        _scanStart = Tables.ModeStart[machine.Modes.Top];
        _origin = window.Origin;
        _skipCount = 0;
        TakeTokens(Text, window.IndexOf(machine.Output.Offset));
        UndoJumps();
        machine.State = _state;
        machine.Output.Publish();
        machine.Lookahead.Clear();
    }

    private static int LongestRun(int[] starts)
    {
        int longest = 0;
        for (int i = 1; i < starts.Length; i++)
        {
            longest = Math.Max(longest, starts[i] - starts[i - 1]);
        }
        return longest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteMarks(Entry[] items, int count, Code[] marks, Entry latest)
    {
        foreach (Code mark in marks)
        {
            items[count++] = latest.With(mark);
        }
        return count;
    }

    /// <summary>Memory is taken beforehand, as a stop needs the frames overwritten here.</summary>
    private void TakeRoom()
    {
        int wanted = Output.BatchSize - (_events.Count < Output.BatchSize ? _events.Count : 0);
        _eventLimit = _events.Count + wanted;
        machine.Output.Reserve(wanted + MaxSkips + MostSteps);
        machine.Modes.Reserve((long)wanted * MostModePushes);
        _stack.Reserve(2 * MostFrames);
        _undo.Reserve(2 * MostFrames);
        _depthLimit = Math.Min(_stack.Items.Length, machine.Options.MaxDepth) - MostFrames;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void TakeTokens(ReadOnlySpan<byte> text, int at)
    {
        while (true)
        {
            (int kind, at) = QuickScanner.Scan(text, _scanStart, at);
            if (Kinds.IsSkip(kind) && _skipCount < MaxSkips)
            {
                _skips[_skipCount++] = new Entry(Code.Of(EventTag.Token, kind), _origin + at);
            }
            else if (!IsUsual(kind) || !Take(kind, at) || _events.Count >= _eventLimit)
            {
                return;
            }
        }
    }

    /// <summary>Whether it is a token for the parser, and has room for its mode actions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsUsual(int kind) =>
        kind != QuickScanner.Unknown
        && _skipCount < MaxSkips
        && (MostModePushes == 0
            || machine.Modes.Count <= machine.Options.MaxDepth - MostModePushes);

    /// <summary>Runs the moves for a token that ends at an index, or returns false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Take(int kind, int end)
    {
        Entry[] items = _events.Items;
        int count = _events.Count;
        int depth = _stack.Count;
        Entry latest = items[count - 1];
        Route route = Route.From(_state, kind);
        while (route.End == RouteEnd.Return && count <= _eventLimit)
        {
            count = WriteMarks(items, count, route.Before, latest);
            route = Route.From(depth > 0 ? _stack.Items[--depth] : Moves.EndState, kind);
        }
        if (route.End != RouteEnd.Take || count > _eventLimit || depth > _depthLimit)
        {
            return TakeIndirectly(route, kind, end, count, depth);
        }
        count = WriteMarks(items, count, route.Before, latest);
        for (int i = 0; i < _skipCount; i++)
        {
            items[count++] = latest = _skips[i];
        }
        FinishTake(route, kind, end, WriteMarks(items, count, route.Between, latest), depth);
        return true;
    }

    /// <summary>Writes the token and the marks after it, and moves the parser on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FinishTake(Route route, int kind, int end, int count, int depth)
    {
        Entry[] items = _events.Items;
        var token = new Entry(route.Token.WithKind(kind), _origin + end);
        items[count] = token;
        _events.Count = WriteMarks(items, count + 1, route.After, token);
        foreach (int frame in route.Frames)
        {
            _stack.Items[depth++] = frame;
        }
        _stack.Count = depth;
        _state = route.Next;
        _skipCount = 0;
        // @if modes
        if (Kinds.IsModal(kind))
        {
            Kinds.ApplyModeActions(kind, machine.Modes);
            _scanStart = Tables.ModeStart[machine.Modes.Top];
        }
        // @end
    }

    /// <summary>Goes on from any route, over looks and jumps too.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TakeIndirectly(Route route, int kind, int end, int count, int depth)
    {
        while (true)
        {
            route = LookFurther(route, kind, end);
            bool hasRoom = count <= _eventLimit && depth <= _depthLimit
                && _undo.Items.Length - _undo.Count >= route.Frames.Length;
            if (!hasRoom || route.End is RouteEnd.Unusual or RouteEnd.Look)
            {
                return false;
            }
            count = WriteMarks(_events.Items, count, route.Before, _events.Top);
            if (route.End == RouteEnd.Take)
            {
                break;
            }
            route = Route.From(PassOn(route, ref depth), kind);
        }
        // A jump may have entered a rule that the skips must come before.
        int firstMark = _events.Count;
        _events.Count = WriteMarks(_events.Items, count, route.Between, _events.Top);
        _events.AddTrivia(firstMark, _skips.AsSpan(0, _skipCount));
        _undo.Count = 0;
        FinishTake(route, kind, end, _events.Count, depth);
        return true;
    }

    /// <summary>Returns or jumps, and gives the next state.</summary>
    private int PassOn(Route route, ref int depth)
    {
        if (route.End == RouteEnd.Return)
        {
            return depth > 0 ? _stack.Items[--depth] : Moves.EndState;
        }
        foreach (int frame in route.Frames)
        {
            _undo.Push((depth, _stack.Items[depth]));
            _stack.Items[depth++] = frame;
        }
        return route.Next;
    }

    private void UndoJumps()
    {
        while (_undo.Count > 0)
        {
            (int depth, int frame) = _undo.Pop();
            _stack.Items[depth] = frame;
        }
    }

    /// <summary>Follows looks over the tokens after one, while they are in the same mode.</summary>
    private Route LookFurther(Route route, int kind, int end)
    {
        while (route.End == RouteEnd.Look && !Kinds.IsModal(kind))
        {
            (kind, end) = QuickScanner.Scan(Text, _scanStart, end);
            if (kind == QuickScanner.Unknown)
            {
                break;
            }
            route = Kinds.IsSkip(kind) ? route : Route.From(route.Next, kind);
        }
        return route;
    }
}
