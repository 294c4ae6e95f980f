/// <summary>An event without its place: a label, a tag and a kind.</summary>
internal readonly record struct Code(uint Bits)
{
    // @if left
    /// <summary>What a rule has so far becomes its first child. It is never handed out.</summary>
    public const EventTag Wrap = EventTag.Error + 1;

    // @end
    private const int TagShift = 16;
    private const int TagMask = 7;
    private const int LabelShift = 19;

    public static Code Error => Of(EventTag.Error, 0);

    public EventTag Tag => (EventTag)(Bits >> TagShift & TagMask);

    /// <summary>Of a rule or a token.</summary>
    public int Kind => (int)(Bits & ushort.MaxValue);

    public int Label => (int)(Bits >> LabelShift);

    public static Code Of(EventTag tag, int kind, int label = 0) =>
        new((uint)label << LabelShift | (uint)tag << TagShift | (uint)kind);

    /// <summary>Completes a code that lacks its kind.</summary>
    public Code WithKind(int kind) => new(Bits | (uint)kind);
}
