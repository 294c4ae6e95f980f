using System;
using System.Collections.Generic;
using System.IO;

/// <summary>A stream whose reads give these pieces, none of which is empty or large.</summary>
internal sealed class Feed(IEnumerable<byte[]> pieces) : MemoryStream
{
    private readonly IEnumerator<byte[]> _pieces = pieces.GetEnumerator();

    public int Reads { get; private set; }

    public override int Read(byte[] buffer, int offset, int count)
    {
        Reads++;
        byte[] piece = _pieces.MoveNext() ? _pieces.Current : [];
        piece.CopyTo(buffer.AsSpan(offset, count));
        return piece.Length;
    }
}
