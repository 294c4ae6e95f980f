/// <summary>
/// Why a parser stopped early. Faults in the input do not stop it. A stop gives one
/// <see cref="ErrorEvent"/> that names the cause, and then an Exit for each open rule.
/// </summary>
[SuppressMessage("Design", "CA1027", Justification = "These are no flags.")]
public enum Status
{
    /// <summary>The parser has not stopped early.</summary>
    Ok = StatusOk,

    /// <summary>The input is nested deeper than <see cref="Options.MaxDepth"/>.</summary>
    DepthLimit = StatusDepthLimit,

    /// <summary>More would be held back than <see cref="Options.MaxBufferBytes"/>.</summary>
    BufferLimit = StatusBufferLimit,

    /// <summary>The stream threw <see cref="Parser.ReadError"/>.</summary>
    ReadError = StatusReadError,

    /// <summary>The heap has no room for what the parser must hold.</summary>
    NoMemory = StatusNoMemory,

    /// <summary>The input begins with a UTF-16 or UTF-32 byte-order mark.</summary>
    BadEncoding = StatusBadEncoding,
    // @if ordered

    /// <summary>The input can be read in too many ways.</summary>
    WorkLimit = StatusWorkLimit,
    // @end
}
