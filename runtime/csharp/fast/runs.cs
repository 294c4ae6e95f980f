/// <summary>
/// Bytes on which a state of the DFA stays where it is, to be passed a vector at a time. They are
/// its four widest ranges of ASCII, which are all of them for strings, blanks, digits and names.
/// </summary>
internal sealed class ByteRun
{
    private const int RangeCount = 4;

    /// <summary>By state. Threads may race to fill one in, since they all make the same.</summary>
    private static readonly ByteRun?[] Known = new ByteRun[Tables.ScanAccept.Length];

    private readonly ByteRange _first;
    private readonly ByteRange _second;
    private readonly ByteRange _third;
    private readonly ByteRange _fourth;

    private ByteRun(int state)
    {
        List<(int Low, int Size)> ranges = FindRanges(state);
        ranges.Sort((one, other) => other.Size - one.Size);
        ranges.AddRange(new (int, int)[RangeCount]);
        _first = new ByteRange(ranges[0].Low, ranges[0].Size);
        _second = new ByteRange(ranges[1].Low, ranges[1].Size);
        _third = new ByteRange(ranges[2].Low, ranges[2].Size);
        _fourth = new ByteRange(ranges[3].Low, ranges[3].Size);
    }

    /// <summary>Passes bytes that keep a state as it is. It may stop short of the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Pass(int state, ReadOnlySpan<byte> text, int at)
    {
        ByteRun run = Known[state] ?? Learn(state);
        while (Vector128.IsHardwareAccelerated && text.Length - at >= Vector128<byte>.Count)
        {
            var bytes = Vector128.Create(text.Slice(at, Vector128<byte>.Count)).AsSByte();
            uint leaving = (~run.Holds(bytes)).ExtractMostSignificantBits();
            if (leaving != 0)
            {
                return at + BitOperations.TrailingZeroCount(leaving);
            }
            at += Vector128<byte>.Count;
        }
        return at;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ByteRun Learn(int state) => Known[state] = new ByteRun(state);

    private static List<(int Low, int Size)> FindRanges(int state)
    {
        List<(int Low, int Size)> ranges = [];
        for (int low = 0, end = 0; end <= Tables.AsciiClass.Length; end++)
        {
            if (NextState(state, (byte)end) != state)
            {
                ranges.Add((low, end - low));
                low = end + 1;
            }
        }
        return ranges;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<sbyte> Holds(Vector128<sbyte> bytes) =>
        _first.Holds(bytes) | _second.Holds(bytes) | (_third.Holds(bytes) | _fourth.Holds(bytes));

    /// <summary>Shifted to begin at the least signed byte, a range needs one comparison.</summary>
    private readonly struct ByteRange(int low, int size)
    {
        private readonly Vector128<sbyte> _shift = Vector128.Create((sbyte)(low + sbyte.MinValue));
        private readonly Vector128<sbyte> _end = Vector128.Create((sbyte)(size + sbyte.MinValue));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector128<sbyte> Holds(Vector128<sbyte> bytes) =>
            Vector128.LessThan(bytes - _shift, _end);
    }
}
