/// <summary>
/// Scans the usual token: one that lies in the bytes at hand, with no falling back.
/// </summary>
internal static class QuickScanner
{
    /// <summary>In the place of a kind: the engine must scan this.</summary>
    public const int Unknown = 0;

    private static readonly bool GivesBack = Tables.ScanBack.AsSpan().ContainsAnyExcept(0);

    /// <summary>The token at an index of the text, from the start state of a mode.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Kind, int End) Scan(
        ReadOnlySpan<byte> text, int state, int start)
    {
        int at = start;
        while ((uint)at < (uint)text.Length)
        {
            byte unit = text[at];
            int next = Dfa.StepOnByte(state, unit);
            if (next != Dfa.Dead)
            {
                at = next == state ? Loop.Pass(state, text, at + 1) : at + 1;
                state = next;
            }
            else if (Ascii.IsValid(unit))
            {
                return (Tables.ScanAccept[state], TokenEnd(text, state, start, at));
            }
            else
            {
                int before = at;
                (state, at) = PassWide(text, state, at);
                if (at == before)
                {
                    return (Tables.ScanAccept[state], TokenEnd(text, state, start, at));
                }
            }
        }
        return (Unknown, at);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TokenEnd(
        ReadOnlySpan<byte> text, int state, int start, int end) =>
        GivesBack && Tables.ScanBack[state] != 0
            ? start + Dfa.TokenSize(state, text[start..end])
            : end;

    /// <summary>
    /// Steps over what is not ASCII. Near the end of the text, it goes to the end.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (int State, int At) PassWide(
        ReadOnlySpan<byte> text, int state, int at)
    {
        while (text.Length - at >= Codepoints.MaxSize)
        {
            if (Ascii.IsValid(text[at]))
            {
                return (state, at);
            }
            int size = Codepoints.FirstSize(text[at..]);
            int next = Dfa.Step(state, Codepoints.Decode(text.Slice(at, size)));
            if (next == Dfa.Dead)
            {
                return (state, at);
            }
            state = next;
            at += size;
        }
        return (state, text.Length);
    }
}
