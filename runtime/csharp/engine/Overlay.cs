/// <summary>
/// A stack as it would be after some pops and pushes. The real one stays as it is.
/// </summary>
internal sealed class Overlay(Vec<int> real)
{
    /// <summary>How much of the real stack is left.</summary>
    private int _left;

    /// <summary>What lies on top of that.</summary>
    public Vec<int> Own { get; } = new();

    public int Depth => _left + Own.Count;

    /// <summary>As with the real stack, an empty one gives 0.</summary>
    public int Top => Own.Count > 0 || _left == 0 ? Own.Top : real.Items[_left - 1];

    public void Reset()
    {
        _left = real.Count;
        Own.Count = 0;
    }

    public void CopyFrom(Overlay other)
    {
        _left = other._left;
        Own.Count = 0;
        Own.PushAll(other.Own.AsSpan());
    }

    /// <summary>Makes the real stack the same as this one.</summary>
    public void Commit()
    {
        real.Count = _left;
        real.PushAll(Own.AsSpan());
    }

    public int Pop()
    {
        int top = Top;
        Drop(1);
        return top;
    }

    /// <summary>Pops so many items, or all that there are.</summary>
    public void Drop(int count)
    {
        _left = Math.Clamp(Depth - count, 0, _left);
        Own.Drop(count);
    }
}
