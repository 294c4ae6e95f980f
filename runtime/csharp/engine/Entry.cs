/// <summary>An event in one word. It starts where the one before it ends.</summary>
internal readonly struct Entry(Code code, long end)
{
    private const int EndShift = 32;

    private readonly long _bits = end << EndShift | code.Bits;

    public Code Code => new(unchecked((uint)_bits));

    /// <summary>The index at which it ends, among bytes that begin at an offset.</summary>
    /// <remarks>Only the low bits of the end are kept, so it must lie within 2 GiB.</remarks>
    public int EndFrom(long origin) => unchecked((int)((_bits >> EndShift) - origin));

    /// <summary>Another event that ends in the same place.</summary>
    public Entry With(Code other) => new(other, _bits >> EndShift);
}
