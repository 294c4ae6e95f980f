/// <summary>UTF-8, in which a byte 0xNN that is no part of a valid sequence is U+DCNN.</summary>
internal static class Codepoints
{
    public const int StrayBase = 0xDC00;
    public const int MaxSize = 4;

    /// <summary>The size of the sequence that a byte would begin.</summary>
    public static int AnnouncedSize(int lead) => lead switch
    {
        < 0xC2 or > 0xF4 => 1,
        < 0xE0 => 2,
        < 0xF0 => 3,
        _ => 4,
    };

    /// <summary>The value of the codepoint that has just these bytes.</summary>
    public static int Decode(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length == 1)
        {
            return Ascii.IsValid(bytes[0]) ? bytes[0] : StrayBase + bytes[0];
        }
        int value = bytes[0] & 0x7F >> bytes.Length;
        foreach (byte next in bytes[1..])
        {
            value = value << 6 | next & 0x3F;
        }
        return value;
    }

    /// <summary>
    /// The second byte rules out overlong forms, surrogates and values too large.
    /// </summary>
    public static bool Continues(int lead, int index, int next) =>
        next is >= 0x80 and <= 0xBF && (index, lead) switch
        {
            (1, 0xE0) => next >= 0xA0,
            (1, 0xED) => next < 0xA0,
            (1, 0xF0) => next >= 0x90,
            (1, 0xF4) => next < 0x90,
            _ => true,
        };

    /// <summary>The size of the first codepoint of some bytes.</summary>
    public static int FirstSize(ReadOnlySpan<byte> bytes)
    {
        int size = AnnouncedSize(bytes[0]);
        for (int i = 1; i < size; i++)
        {
            if (i == bytes.Length || !Continues(bytes[0], i, bytes[i]))
            {
                return 1;
            }
        }
        return size;
    }

    /// <summary>The size of the last codepoint of some bytes.</summary>
    public static int LastSize(ReadOnlySpan<byte> bytes)
    {
        for (int size = 2; size <= Math.Min(MaxSize, bytes.Length); size++)
        {
            if (FirstSize(bytes[^size..]) == size)
            {
                return size;
            }
        }
        return 1;
    }
}
