/// <summary>What the tables say about each kind of token.</summary>
internal static class Kinds
{
    public const int Eof = 0;

    /// <summary>
    /// In the tables. An event has <see cref="TokenKind.LexError"/> in its place.
    /// </summary>
    public const int LexFailure = Tables.TokenCount;

    private const int SkipFlag = 1;
    private const int DelimitedFlag = 4;
    private const int ModalFlag = 8;

    public static bool IsSkip(int kind) => (Tables.TokenFlags[kind] & SkipFlag) != 0;

    /// <summary>Whether it ends with a closer.</summary>
    public static bool IsDelimited(int kind) => (Tables.TokenFlags[kind] & DelimitedFlag) != 0;

    /// <summary>Whether it has mode actions.</summary>
    public static bool IsModal(int kind) => (Tables.TokenFlags[kind] & ModalFlag) != 0;

    public static void ApplyModeActions(int kind, Vec<int> modes)
    {
        if (IsModal(kind))
        {
            modes.Drop(Tables.TokenPops[kind]);
            modes.PushAll(PushedModes(kind));
        }
    }

    public static void ApplyModeActions(int kind, Overlay modes)
    {
        if (IsModal(kind))
        {
            modes.Drop(Tables.TokenPops[kind]);
            modes.Own.PushAll(PushedModes(kind));
        }
    }

    private static ReadOnlySpan<int> PushedModes(int kind) =>
        Tables.PushedModes.AsSpan(Tables.RangeOf(Tables.TokenPushes, kind));
}
