/// <summary>A list that lays its array open, for loops that take their room beforehand.</summary>
internal class Vec<T>
    where T : struct
{
    private const int FirstCapacity = 32;

    public T[] Items = new T[FirstCapacity];
    public int Count;

    /// <summary>
    /// Of an empty stack it is 0: the default mode, or the state that ends a parse.
    /// </summary>
    public T Top => Count > 0 ? Items[Count - 1] : default;

    public ReadOnlySpan<T> AsSpan() => Items.AsSpan(0, Count);

    /// <summary>Past the largest array, the runtime reports that it has no memory.</summary>
    public void Reserve(long extra)
    {
        if (Items.Length - Count < extra)
        {
            long capacity = Math.Max(2L * Items.Length, Count + extra);
            Array.Resize(ref Items, (int)Math.Min(capacity, int.MaxValue));
        }
    }

    public void Push(T item)
    {
        Reserve(1);
        Items[Count++] = item;
    }

    public void PushAll(ReadOnlySpan<T> items)
    {
        Reserve(items.Length);
        foreach (T item in items)
        {
            Items[Count++] = item;
        }
    }

    public T Pop() => Items[--Count];

    /// <summary>Pops so many items, or all that there are.</summary>
    public void Drop(int count) => Count = Math.Max(Count - count, 0);

    public void RemoveFirst(int count)
    {
        Count -= count;
        Array.Copy(Items, count, Items, 0, Count);
    }
}
