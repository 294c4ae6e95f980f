/// <summary>What Errors say. The words are the same in every target language.</summary>
internal static class Messages
{
    /// <summary>The phrase for it.</summary>
    public const int EndOfInput = 0;

    private const int MaxListed = 4;

    public static string Expected(int phrase) => $"expected {Tables.Phrases[phrase]}";

    public static string OfCause(Cause cause) => cause.Reason switch
    {
        Reason.StrayByte => $"byte 0x{cause.Subject:X2} is not UTF-8",
        Reason.Unclosed => $"{Tables.TokenNames[cause.Subject]} is never closed",
        _ => $"malformed {Tables.TokenNames[cause.Subject]}",
    };

    public static string OfStop(Status status) => status switch
    {
        Status.DepthLimit => "the input is nested deeper than max_depth",
        Status.BufferLimit => "more input is held back than max_buffer_bytes",
        Status.ReadError => "the input could not be read",
        Status.BadEncoding => "the input is UTF-16 or UTF-32, not UTF-8",
        _ => "out of memory",
    };

    /// <summary>A short list of what these states could take.</summary>
    public static string WhatCouldCome(List<Link> links)
    {
        int[] phrases = ExpectedPhrases(links);
        var message = new StringBuilder(Expected(phrases.Length > 0 ? phrases[0] : EndOfInput));
        for (int i = 1; i < Math.Min(phrases.Length, MaxListed); i++)
        {
            message.Append(i + 1 == phrases.Length ? " or " : ", ");
            message.Append(Tables.Phrases[phrases[i]]);
        }
        return message.Append(phrases.Length > MaxListed ? ", ..." : "").ToString();
    }

    /// <summary>What the first rule that cannot end wants and, if few, the rule in it.</summary>
    private static int[] ExpectedPhrases(List<Link> links)
    {
        int[] outer = PhrasesOf(links[^1].State);
        int[] inner = links.Count > 1 ? PhrasesOf(links[^2].State) : [];
        int[] both = [.. inner.Union(outer)];
        return both.Length <= MaxListed || outer.Length == 0 ? both : outer;
    }

    private static int[] PhrasesOf(int state) =>
        Tables.ExpectedPhrases[Tables.RangeOf(Tables.StateExpects, state)];
}
