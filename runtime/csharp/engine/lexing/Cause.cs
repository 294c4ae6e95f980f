/// <summary>Why no token matched.</summary>
internal enum Reason
{
    Unknown,
    StrayByte,
    Unclosed,
    Malformed,
}

/// <summary>A reason, and the byte or the kind of token that it is about.</summary>
internal readonly record struct Cause(Reason Reason, int Subject)
{
    public bool IsKnown => Reason != Reason.Unknown;

    /// <summary>Why a scan died in this state, on a codepoint of this size.</summary>
    public static Cause Of(int state, bool hasAdvanced, int codepoint, int size)
    {
        if (size == 1 && codepoint >= Codepoints.StrayBase)
        {
            return new Cause(Reason.StrayByte, codepoint - Codepoints.StrayBase);
        }
        int token = Tables.ScanUnfinished[state];
        if (token == 0 || !hasAdvanced)
        {
            return default;
        }
        bool isUnclosed = codepoint is Input.End or '\n' or '\r' && Kinds.IsDelimited(token);
        return new Cause(isUnclosed ? Reason.Unclosed : Reason.Malformed, token);
    }
}
