/// <summary>A list that lays its array open, for loops that take their room beforehand.</summary>
internal sealed class Vec<T>
{
    private const int FirstCapacity = 16;

    public T[] Items = [];
    public int Count;

    public T Last => Items[Count - 1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reserve(long extra)
    {
        if (Items.Length - Count < extra)
        {
            Grow(extra);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(T item)
    {
        if (Count == Items.Length)
        {
            Grow(1);
        }
        Items[Count++] = item;
    }

    public void RemoveFirst(int count)
    {
        Count -= count;
        Array.Copy(Items, count, Items, 0, Count);
    }

    /// <summary>Past the largest array, the runtime reports that it has no memory.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(long extra)
    {
        long capacity = Math.Max(2L * Items.Length, Count + extra);
        Array.Resize(ref Items, (int)Math.Clamp(capacity, FirstCapacity, int.MaxValue));
    }
}

/// <summary>Decodes bytes that are at hand as the engine's reader does.</summary>
internal static class Codepoints
{
    public const int MaxSize = 4;

    public static Codepoint First(ReadOnlySpan<byte> bytes) =>
        Rune.DecodeFromUtf8(bytes, out Rune rune, out int size) == OperationStatus.Done
            ? new(rune.Value, size)
            : new(StrayBase + bytes[0], 1);
    // @if token_lookahead

    public static int LastSize(ReadOnlySpan<byte> bytes) =>
        Rune.DecodeLastFromUtf8(bytes, out _, out int size) == OperationStatus.Done ? size : 1;
    // @end
}
