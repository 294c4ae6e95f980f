/// <summary>
/// Takes tokens straight into the events. It never reads. On anything unusual it goes back to just
/// after the last token that it took, and leaves the next one to the engine.
/// </summary>
internal sealed class FastPath(Engine engine)
{
    private const int MaxSkips = 64;

    /// <summary>So many jumps before a token always have room for their frames.</summary>
    private const int MaxJumps = 8;

    private static readonly int MostSteps = LongestRun(Tables.MoveSteps);
    private static readonly int MostFrames = LongestRun(Tables.MoveFrames);
    // @if modes
    private static readonly int MostModePushes = LongestRun(Tables.TokenPushes);
    // @end

    private readonly Machine _machine = engine.Machine;
    private readonly Reader _reader = engine.Machine.Lookahead.Lexer.Scanner.Reader;
    private readonly Vec<Entry> _events = engine.Machine.Output.Events.Entries;
    private readonly Vec<int> _stack = engine.Machine.Stack;

    /// <summary>The skips before the token at hand.</summary>
    private readonly Entry[] _skips = new Entry[MaxSkips];
    private int _skipCount;

    /// <summary>The frames of this token's jumps, which wait until its take is sure.</summary>
    private readonly Vec<int> _jumpFrames = new();

    private int _state;
    private int _scanStart;
    private long _origin;

    // No move starts with more events or frames than these.
    private int _eventLimit;
    private int _depthLimit;

    /// <summary>How many events it may write past the end of a batch.</summary>
    private static int SpareEvents => MaxSkips + MostSteps;

    public void Advance()
    {
        // The engine makes forced returns one by one. Trying all each time is quadratic.
        if (engine.IsAtRest() && ForcedReturn(_machine.State) == NoMove)
        {
            Run();
        }
        if (engine.WantsWork())
        {
            engine.Advance();
        }
    }

    /// <summary>Takes as many tokens as it can, which may be none.</summary>
    private void Run()
    {
        TakeRoom();
        Window window = _reader.Input.Window;
        _state = _machine.State;
        _scanStart = Tables.ModeStart[_machine.Lookahead.Mode];
        _origin = window.Origin;
        _skipCount = 0;
        TakeTokens(ReadableText(_reader), window.IndexOf(_machine.Output.End));
        _machine.State = _state;
        engine.EndFastPath(_machine.Output.Events.End);
    }

    private static int LongestRun<T>(T[] starts)
        where T : IBinaryInteger<T>
    {
        int longest = 0;
        for (int i = 1; i < starts.Length; i++)
        {
            longest = Math.Max(longest, int.CreateChecked(starts[i] - starts[i - 1]));
        }
        return longest;
    }

    /// <summary>Writes events that have no width, and returns the new count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteSteps(Entry[] items, int count, Code[] steps, Entry latest)
    {
        foreach (Code step in steps)
        {
            items[count++] = latest.With(step);
        }
        return count;
    }

    /// <summary>Memory is taken beforehand, as a stop needs the frames overwritten here.</summary>
    private void TakeRoom()
    {
        int count = _machine.Output.Events.Count();
        int wanted = count < BatchSize ? BatchSize - count : BatchSize;
        _eventLimit = _events.Count + wanted;
        _events.Reserve(wanted + SpareEvents);
        // @if left
        // Unfolding adds an event for each wrap, and notes at most a label for each event.
        _events.Reserve(2L * (wanted + SpareEvents) + _machine.Output.Wraps);
        _machine.Output.Labels.Count = 0;
        _machine.Output.Labels.Reserve(_eventLimit + SpareEvents);
        _machine.Output.Nodes.Reserve(wanted + SpareEvents);
        // @end
        // @if modes
        _machine.Lookahead.Modes.Reserve(2 * MostModePushes);
        // @end
        _stack.Reserve(2 * MostFrames);
        _jumpFrames.Count = 0;
        _jumpFrames.Reserve(MaxJumps * MostFrames);
        _depthLimit = Math.Min(_stack.Items.Length, _machine.MaxDepth) - MostFrames;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void TakeTokens(ReadOnlySpan<byte> text, int at)
    {
        while (true)
        {
            (int kind, at) = Scan(text, _scanStart, at);
            if (IsSkip(kind) && _skipCount < MaxSkips)
            {
                _skips[_skipCount++] = new Entry(Code.Of(TagToken, kind), _origin + at);
            }
            else if (!IsUsual(kind) || !Take(kind, at) || _events.Count >= _eventLimit)
            {
                return;
            }
        }
    }

    /// <summary>Whether it is a token for the parser, and there is room to take it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsUsual(int kind)
    {
        // @if modes
        if (IsModal(kind) && !HasRoomForModes())
        {
            return false;
        }
        // @end
        return kind != Unknown && _skipCount < MaxSkips;
    }

    /// <summary>Runs the moves for a token that ends at an index, or returns false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Take(int kind, int end)
    {
        Entry[] items = _events.Items;
        int count = _events.Count;
        int depth = _stack.Count;
        Entry latest = items[count - 1];
        Choice choice = Choice.In(_state, kind);
        while (choice.Action == ChoiceAction.Return && count <= _eventLimit)
        {
            count = WriteSteps(items, count, choice.Before, latest);
            choice = Choice.In(depth > 0 ? _stack.Items[--depth] : StateEnd, kind);
        }
        if (choice.Action != ChoiceAction.Take || count > _eventLimit || depth > _depthLimit)
        {
            return TakeIndirectly(choice, kind, end, count, depth);
        }
        count = WriteSteps(items, count, choice.Before, latest);
        for (int i = 0; i < _skipCount; i++)
        {
            items[count++] = latest = _skips[i];
        }
        FinishTake(choice, kind, end, WriteSteps(items, count, choice.Between, latest), depth);
        return true;
    }

    /// <summary>Writes the token and the steps after it, and moves the parser on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FinishTake(Choice take, int kind, int end, int count, int depth)
    {
        Entry[] items = _events.Items;
        int shownKind = kind;
        var token = new Entry(take.Token.WithKind(shownKind), _origin + end);
        items[count] = token;
        _events.Count = WriteSteps(items, count + 1, take.After, token);
        foreach (int frame in take.Frames)
        {
            _stack.Items[depth++] = frame;
        }
        _stack.Count = depth;
        _state = take.Next;
        _skipCount = 0;
        // @if modes
        if (IsModal(kind))
        {
            ChangeMode(kind);
        }
        // @end
    }

    /// <summary>Goes on from any choice, over lookahead states and jumps too.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TakeIndirectly(Choice choice, int kind, int end, int count, int depth)
    {
        bool hasJumped = false;
        _jumpFrames.Count = 0;
        while (true)
        {
            choice = LookFurther(choice, kind, end);
            if (count > _eventLimit || !MayFollow(choice, depth, hasJumped))
            {
                return false;
            }
            count = WriteUpToToken(choice, count);
            if (choice.Action == ChoiceAction.Take)
            {
                break;
            }
            hasJumped = choice.Action == ChoiceAction.Jump;
            choice = Choice.In(ReturnOrJump(choice, ref depth), kind);
        }
        for (int i = 0; i < _jumpFrames.Count; i++)
        {
            _stack.Items[depth++] = _jumpFrames.Items[i];
        }
        FinishTake(choice, kind, end, count, depth);
        return true;
    }

    /// <summary>A return after a jump may move the skips, so it is left to the engine.</summary>
    private bool MayFollow(Choice choice, int depth, bool hasJumped) => choice.Action switch
    {
        ChoiceAction.Take => depth + _jumpFrames.Count <= _depthLimit,
        ChoiceAction.Jump => _jumpFrames.Count + choice.Frames.Length <= _jumpFrames.Items.Length,
        ChoiceAction.Return => !hasJumped,
        _ => false,
    };

    /// <summary>The skips go in the first move that has a place for them.</summary>
    private int WriteUpToToken(Choice move, int count)
    {
        Entry[] items = _events.Items;
        count = WriteSteps(items, count, move.Before, items[count - 1]);
        if (move.Action == ChoiceAction.Take || move.Between.Length > 0)
        {
            for (int i = 0; i < _skipCount; i++)
            {
                items[count++] = _skips[i];
            }
            _skipCount = 0;
        }
        return WriteSteps(items, count, move.Between, items[count - 1]);
    }

    /// <summary>Gives the next state.</summary>
    private int ReturnOrJump(Choice move, ref int depth)
    {
        if (move.Action == ChoiceAction.Return)
        {
            return depth > 0 ? _stack.Items[--depth] : StateEnd;
        }
        foreach (int frame in move.Frames)
        {
            _jumpFrames.Push(frame);
        }
        return move.Next;
    }

    /// <summary>Follows lookahead states over the next tokens, while the mode is the same.</summary>
    private Choice LookFurther(Choice choice, int kind, int end)
    {
        int scanStart = _scanStart;
        while (choice.Action == ChoiceAction.Look && !IsModal(kind))
        {
            (kind, end) = Scan(ReadableText(_reader), scanStart, end);
            if (kind == Unknown)
            {
                break;
            }
            choice = IsSkip(kind) ? choice : Choice.In(choice.Next, kind);
        }
        return choice;
    }
    // @if modes

    private bool HasRoomForModes()
    {
        Vec<int> modes = _machine.Lookahead.Modes;
        return modes.Count + MostModePushes <= Math.Min(modes.Items.Length, _machine.MaxDepth);
    }

    private void ChangeMode(int kind)
    {
        Vec<int> modes = _machine.Lookahead.Modes;
        _machine.ApplyModeActions(kind);
        _scanStart = Tables.ModeStart[modes.Count > 0 ? modes.Last : 0];
    }
    // @end
}
