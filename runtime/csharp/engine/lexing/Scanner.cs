/// <summary>What a scan found. Only for a lex failure does the cause matter.</summary>
internal readonly record struct Match(int Kind, long End, Cause Cause);

/// <summary>Finds the longest token at an offset.</summary>
internal sealed class Scanner(Input input, Output output, DeadEnds deadEnds)
{
    // The scan under way, and where it last accepted.
    private int _state;
    private long _offset;
    private (int State, long Offset) _accepted;

    /// <summary>A lex failure covers one codepoint.</summary>
    public Match Scan(int mode, long start)
    {
        deadEnds.Expire(output.Offset);
        _accepted = (_state, _offset) = (Tables.ModeStart[mode], start);
        Cause cause = Run(start);
        if (_offset > _accepted.Offset + 2 * DeadEnds.Stride)
        {
            NoteDeadEnds(cause);
        }
        if (_accepted.Offset > start)
        {
            ReadOnlySpan<byte> scanned = input.Window.Slice(start, _accepted.Offset);
            long end = start + Dfa.TokenSize(_accepted.State, scanned);
            return new Match(Tables.ScanAccept[_accepted.State], end, cause);
        }
        int size = input.SizeAt(start);
        return new Match(size > 0 ? Kinds.LexFailure : Kinds.Eof, start + size, cause);
    }

    /// <summary>Runs the DFA as far as it goes, and returns why it ended.</summary>
    private Cause Run(long start)
    {
        while (true)
        {
            RunOverAscii();
            int size = Tables.ScanIsLast[_state] != 0 ? 0 : input.SizeAt(_offset);
            int codepoint = input.CodepointAt(_offset, size);
            int next = Dfa.Step(_state, codepoint);
            NoteIfAccepting(next, _offset + size);
            if (next == Dfa.Dead || size == 0)
            {
                return Cause.Of(_state, _offset > start, codepoint, size);
            }
            _state = next;
            _offset += size;
            if (DeadEnds.IsCheckpoint(_offset, size) && deadEnds.Find(next, _offset) is Cause known)
            {
                return known;
            }
        }
    }

    /// <summary>
    /// The steps over ASCII at hand, short of one that dies or may be a dead end.
    /// </summary>
    private void RunOverAscii()
    {
        long end = input.ReadableEnd;
        if (_offset < deadEnds.Horizon)
        {
            end = Math.Min(end, _offset | DeadEnds.Stride - 1);
        }
        foreach (byte unit in input.Window.Slice(_offset, Math.Max(_offset, end)))
        {
            int next = Dfa.StepOnByte(_state, unit);
            if (next == Dfa.Dead)
            {
                return;
            }
            _state = next;
            NoteIfAccepting(next, ++_offset);
        }
    }

    private void NoteIfAccepting(int state, long offset)
    {
        if (Tables.ScanAccept[state] != 0)
        {
            _accepted = (state, offset);
        }
    }

    /// <summary>Walks once more over the part of the scan that matched nothing.</summary>
    private void NoteDeadEnds(Cause cause)
    {
        (int state, long at) = _accepted;
        while (at < _offset)
        {
            int size = input.SizeAt(at);
            state = Dfa.Step(state, input.CodepointAt(at, size));
            at += size;
            if (DeadEnds.IsCheckpoint(at, size))
            {
                deadEnds.Add(state, at, cause, _offset);
            }
        }
    }
}
