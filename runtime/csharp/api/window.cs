/// <summary>
/// A stretch of the input. Its bytes are never overwritten, so an event can keep it, and make its
/// text and positions when it is asked.
/// </summary>
internal sealed class Window
{
    /// <summary>Null unless the input is a string.</summary>
    private readonly string? _source;
    private Locator _locator;

    private Window(byte[] bytes, long origin, Place first, string? source)
    {
        Bytes = bytes;
        Origin = origin;
        _source = source;
        _locator = new Locator(bytes, first);
    }

    public byte[] Bytes { get; }

    /// <summary>The offset of index 0. It is negative if the input begins further on.</summary>
    public long Origin { get; }

    /// <summary>The size of an input that is whole from the start.</summary>
    public int WholeSize { get; private init; }

    private bool IsAsciiString => _source?.Length == Bytes.Length;

    public static Window Of(ReadOnlyMemory<byte> source)
    {
        if (!MemoryMarshal.TryGetArray(source, out ArraySegment<byte> part))
        {
            part = source.ToArray();
        }
        var first = new Place(part.Offset, 1, 1, 0);
        return new(part.Array ?? [], -part.Offset, first, null) { WholeSize = part.Count };
    }

    public static Window Of(string source)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(source);
        return new(bytes, 0, new Place(0, 1, 1, 0), source) { WholeSize = bytes.Length };
    }

    /// <summary>Where an offset lies in the bytes.</summary>
    public int IndexOf(long offset) => (int)(offset - Origin);

    /// <summary>The input begins with a byte-order mark, which takes no column.</summary>
    public void SkipByteOrderMark(long size) =>
        _locator = new Locator(Bytes, new Place(IndexOf(size), 1, 1, 1));

    /// <summary>A new window that begins with a part of this one.</summary>
    public Window MovedTo(long start, long end, int capacity)
    {
        byte[] moved = GC.AllocateUninitializedArray<byte>(capacity);
        Bytes.AsSpan(IndexOf(start)..IndexOf(end)).CopyTo(moved);
        Place first = _locator.Locate(IndexOf(start)) with { At = 0, Index = 0 };
        return new(moved, start, first, null);
    }

    public Pos PosAt(int at)
    {
        Place place = _locator.Locate(at);
        return new Pos(Origin + at, place.Line, place.Column);
    }

    public Span SpanAt(int from, int to) => new(PosAt(from), PosAt(to));

    /// <summary>Where some bytes lie in the source string, if there is one.</summary>
    public Range? RangeAt(int from, int to) => _source is null ? null : StringRange(from, to);

    /// <summary>A U+FFFD in the bytes may stand for a lone surrogate of the string.</summary>
    public string TextAt(int from, int to) =>
        _source is not null && (IsAsciiString || Bytes.AsSpan(from..to).IndexOf("\uFFFD"u8) >= 0)
            ? _source[StringRange(from, to)]
            : Encoding.UTF8.GetString(Bytes, from, to - from);

    private Range StringRange(int from, int to) =>
        IsAsciiString ? from..to : _locator.Locate(from).Index.._locator.Locate(to).Index;
}
