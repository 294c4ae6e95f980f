/// <summary>The bytes of the input. Without a stream, the window holds them all.</summary>
internal sealed class Input(Window window, Stream? stream)
{
    /// <summary>The usual window stays off the large object heap.</summary>
    private const int UsualRoom = 64 * 1024;
    private const int LeastRoom = UsualRoom / 4;

    private long _end = window.WholeSize;
    private bool _isWhole = stream is null;

    /// <summary>Where the window's text begins, which is after a byte-order mark.</summary>
    private long _start;

    /// <summary>For a tree: a new window begins where the old one did.</summary>
    public bool KeepsAll { get; set; }

    public Window Window { get; private set; } = window;

    /// <summary>What the stream threw.</summary>
    public Exception? ReadError { get; private set; }

    public long End() => _end;

    public bool IsWhole() => _isWhole;

    public int Byte(long offset) => Window.Bytes[Window.IndexOf(offset)];

    public void SkipByteOrderMark(long size)
    {
        Window.SkipByteOrderMark(size);
        _start = size;
    }

    /// <summary>Reads on, or finds the end, and returns a status.</summary>
    [SuppressMessage("Design", "CA1031", Justification = "The parser hands the exception on.")]
    public int Read(long keepFrom)
    {
        if (Window.Bytes.Length - Window.IndexOf(_end) < LeastRoom && !MoveWindow(keepFrom))
        {
            return StatusNoMemory;
        }
        int at = Window.IndexOf(_end);
        try
        {
            int count = stream!.Read(Window.Bytes, at, Window.Bytes.Length - at);
            _isWhole = count == 0;
            _end += count;
            return StatusOk;
        }
        catch (Exception error)
        {
            ReadError = error;
            return StatusReadError;
        }
    }

    /// <summary>
    /// Leaves as much room as there are bytes to move, so that it stays linear. Returns false if
    /// no array can hold them.
    /// </summary>
    private bool MoveWindow(long keepFrom)
    {
        _start = KeepsAll ? _start : keepFrom;
        long kept = _end - _start;
        if (kept > Array.MaxLength - LeastRoom)
        {
            return false;
        }
        long capacity = Math.Min(kept + Math.Max(kept, UsualRoom), Array.MaxLength);
        Window = Window.MovedTo(_start, _end, (int)capacity);
        return true;
    }
}
