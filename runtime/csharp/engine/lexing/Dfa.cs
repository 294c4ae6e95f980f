/// <summary>The lexer's automaton, which runs over classes of codepoints.</summary>
internal static class Dfa
{
    public const int Dead = 0;

    private const int ByteBits = 8;

    /// <summary>By state and byte.</summary>
    private static readonly ushort[] ByteSteps = ExpandSteps();

    /// <summary>The step on a codepoint, or on <see cref="Input.End"/>.</summary>
    public static int Step(int state, int codepoint) =>
        Tables.ScanNext[state * Tables.ClassCount + ClassOf(codepoint)];

    /// <summary>The step on an ASCII byte. Any other gives <see cref="Dead"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int StepOnByte(int state, byte next) => ByteSteps[(state << ByteBits) + next];

    /// <summary>The size of a token, less what its accepting state has read past it.</summary>
    public static int TokenSize(int state, ReadOnlySpan<byte> scanned)
    {
        int size = scanned.Length;
        for (int back = Tables.ScanBack[state]; back > 0; back--)
        {
            size -= Codepoints.LastSize(scanned[..size]);
        }
        return size;
    }

    private static int ClassOf(int codepoint)
    {
        if (codepoint == Input.End)
        {
            return Tables.ClassCount - 1;
        }
        if (codepoint < Tables.AsciiClass.Length)
        {
            return Tables.AsciiClass[codepoint];
        }
        int found = Tables.RangeStart.AsSpan().BinarySearch(codepoint);
        return Tables.RangeClass[found >= 0 ? found : ~found - 1];
    }

    private static ushort[] ExpandSteps()
    {
        var steps = new ushort[Tables.ScanAccept.Length << ByteBits];
        for (int state = 0; state < Tables.ScanAccept.Length; state++)
        {
            for (int ascii = 0; ascii < Tables.AsciiClass.Length; ascii++)
            {
                steps[(state << ByteBits) + ascii] = (ushort)Step(state, ascii);
            }
        }
        return steps;
    }
}
