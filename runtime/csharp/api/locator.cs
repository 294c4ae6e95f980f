/// <summary>A place: in an array of bytes, in the lines, and in the source string.</summary>
internal readonly record struct Place(int At, int Line, int Column, int Index);

/// <summary>
/// Counts lines, columns and UTF-16 units on request, in any order and any thread.
/// </summary>
internal sealed class Locator(byte[] bytes, Place first)
{
    private const int Stride = 256;

    /// <summary>The first codepoint boundary of each stride, as far as they were needed.</summary>
    private readonly List<Place> _checkpoints = [first];
    private Place _latest = first;

    /// <summary>The place of a codepoint boundary.</summary>
    public Place Locate(int at)
    {
        lock (_checkpoints)
        {
            bool isNear = at >= _latest.At && at - _latest.At <= Stride;
            _latest = Count(isNear ? _latest : CheckpointBefore(at), at, at);
            return _latest;
        }
    }

    private Place CheckpointBefore(int at)
    {
        int origin = _checkpoints[0].At;
        int wanted = (at - origin) / Stride;
        while (_checkpoints.Count <= wanted)
        {
            _checkpoints.Add(Count(_checkpoints[^1], origin + _checkpoints.Count * Stride, at));
        }
        return _checkpoints[wanted];
    }

    /// <summary>Counts to the first boundary at or after the goal, given a later one.</summary>
    private Place Count(Place from, int goal, int boundary)
    {
        (int at, int line, int column, int index) = from;
        while (at < goal)
        {
            ReadOnlySpan<byte> rest = bytes.AsSpan(at, goal - at);
            int wide = rest.IndexOfAnyExceptInRange((byte)0, (byte)0x7F);
            ReadOnlySpan<byte> ascii = wide < 0 ? rest : rest[..wide];
            int lineStart = ascii.LastIndexOf((byte)'\n') + 1;
            line += ascii[..lineStart].Count((byte)'\n');
            column = (lineStart > 0 ? 1 : column) + ascii.Length - lineStart;
            at += ascii.Length;
            index += ascii.Length;
            for (; at < goal && !Ascii.IsValid(bytes[at]); column++)
            {
                int size = Codepoints.First(bytes.AsSpan(at..boundary)).Size;
                at += size;
                index += size == Codepoints.MaxSize ? 2 : 1;
            }
        }
        return new Place(at, line, column, index);
    }
}
