/// <summary>
/// The bytes of the input. A stream is read only for a byte that is needed, so that where a parser
/// stops does not depend on how its input is split.
/// </summary>
internal sealed class Input(Window window, Stream? stream, Output output, int maxHeldBytes)
{
    /// <summary>In the place of a byte, at the end of input.</summary>
    public const int End = -1;

    /// <summary>The usual window stays off the large object heap.</summary>
    private const int UsualRoom = 64 * 1024;
    private const int LeastRoom = UsualRoom / 4;

    /// <summary>The bytes before this offset have been read.</summary>
    private long _end = window.WholeSize;

    /// <summary>Where the window's text begins, which is after a byte-order mark.</summary>
    private long _start;

    /// <summary>For a tree: a new window begins where the old one did.</summary>
    public bool KeepsAll { get; set; }

    public Window Window { get; private set; } = window;

    public bool IsWhole { get; private set; } = stream is null;

    /// <summary>The bytes before this offset are at hand, and within the limit.</summary>
    public long ReadableEnd => Math.Min(_end, output.Hold + maxHeldBytes);

    /// <summary>The size of the codepoint at an offset, or 0 at the end of input.</summary>
    public int SizeAt(long offset)
    {
        int lead = ByteAt(offset);
        int size = lead == End ? 0 : Codepoints.AnnouncedSize(lead);
        for (int i = 1; i < size; i++)
        {
            if (!Codepoints.Continues(lead, i, ByteAt(offset + i)))
            {
                return 1;
            }
        }
        return size;
    }

    /// <summary>The value of a codepoint whose size is known, or <see cref="End"/>.</summary>
    public int CodepointAt(long offset, int size) =>
        size == 0 ? End : Codepoints.Decode(Window.Slice(offset, offset + size));

    /// <summary>
    /// Returns the size of a UTF-8 byte-order mark, or 0. Another mark is a stop.
    /// </summary>
    public int SkipByteOrderMark()
    {
        if (BeginsWith([0xFF, 0xFE]) || BeginsWith([0xFE, 0xFF]) || BeginsWith([0, 0, 0xFE, 0xFF]))
        {
            throw new StopException(Status.BadEncoding);
        }
        ReadOnlySpan<byte> mark = Encoding.UTF8.Preamble;
        if (!BeginsWith(mark))
        {
            return 0;
        }
        Window.SkipMark(mark.Length);
        _start = mark.Length;
        return mark.Length;
    }

    private bool BeginsWith(ReadOnlySpan<byte> mark)
    {
        for (int i = 0; i < mark.Length; i++)
        {
            if (ByteAt(i) != mark[i])
            {
                return false;
            }
        }
        return true;
    }

    private int ByteAt(long offset)
    {
        while (offset >= _end)
        {
            if (IsWhole)
            {
                return End;
            }
            Read();
        }
        return offset < ReadableEnd
            ? Window.Bytes[Window.IndexOf(offset)]
            : throw new StopException(Status.BufferLimit);
    }

    private void Read()
    {
        if (Window.Bytes.Length - Window.IndexOf(_end) < LeastRoom)
        {
            MoveWindow();
        }
        int at = Window.IndexOf(_end);
        try
        {
            int count = stream!.Read(Window.Bytes, at, Window.Bytes.Length - at);
            IsWhole = count == 0;
            _end += count;
        }
        catch (Exception error)
        {
            throw new StopException(Status.ReadError, error);
        }
    }

    /// <summary>Leaves as much room as there are bytes to move, so that it stays linear.</summary>
    private void MoveWindow()
    {
        _start = KeepsAll ? _start : output.Start;
        long kept = _end - _start;
        if (kept > Array.MaxLength - LeastRoom)
        {
            throw new StopException(Status.NoMemory);
        }
        long capacity = Math.Min(kept + Math.Max(kept, UsualRoom), Array.MaxLength);
        Window = Window.MovedTo(_start, _end, (int)capacity);
    }
}
