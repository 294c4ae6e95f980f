/// <summary>A position in the input.</summary>
/// <param name="Offset">Counts UTF-8 bytes, from 0.</param>
/// <param name="Line">Counts from 1. Only a line feed ends a line.</param>
/// <param name="Column">Counts codepoints, from 1.</param>
public readonly record struct Pos(long Offset, int Line, int Column)
{
    /// <summary>The position as <c>line:column@offset</c>.</summary>
    public override string ToString() => $"{Line}:{Column}@" + Offset;
}

/// <summary>A stretch of the input.</summary>
/// <param name="Start">Where it starts.</param>
/// <param name="End">The first position after it.</param>
public readonly record struct Span(Pos Start, Pos End)
{
    /// <summary>The two positions, with a hyphen between them.</summary>
    public override string ToString() => $"{Start}-{End}";
}
