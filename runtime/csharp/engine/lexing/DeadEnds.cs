/// <summary>
/// Where long scans came to nothing. Without this memory, a file full of comments that are never
/// closed would be scanned to its end once for each of them.
/// </summary>
internal sealed class DeadEnds
{
    /// <summary>
    /// One is noted, and sought, at the first boundary in each stretch this long.
    /// </summary>
    public const int Stride = 32;

    private Dictionary<(int State, long Stretch), Cause>? _causes;

    /// <summary>All are forgotten here, so that they do not grow with the input.</summary>
    private long _expiry;

    /// <summary>No dead end lies past this offset.</summary>
    public long Horizon { get; private set; }

    /// <summary>Whether a codepoint that ends at the offset is the first of its stretch.</summary>
    public static bool IsCheckpoint(long offset, int size) => offset % Stride < size;

    public void Add(int state, long offset, Cause cause, long scanEnd)
    {
        if (_causes is null)
        {
            _causes = [];
            _expiry = scanEnd;
        }
        _causes[(state, offset / Stride)] = cause;
        Horizon = Math.Max(Horizon, offset);
    }

    /// <summary>Null unless a scan is known to match nothing from here.</summary>
    public Cause? Find(int state, long offset)
    {
        if (offset > Horizon || _causes is null)
        {
            return null;
        }
        return _causes.TryGetValue((state, offset / Stride), out Cause cause) ? cause : null;
    }

    public void Expire(long offset)
    {
        if (offset > _expiry)
        {
            _causes = null;
            Horizon = 0;
        }
    }
}
