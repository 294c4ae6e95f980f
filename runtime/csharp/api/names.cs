/// <summary>What the grammar says about its rules, tokens, labels and modes.</summary>
public static class Names
{
    /// <summary>The name as the grammar writes it.</summary>
    public static string GrammarName(this RuleKind rule) => Tables.RuleNames[(int)rule];

    /// <summary>The name as the grammar writes it, or "?" for a lex failure.</summary>
    public static string GrammarName(this TokenKind kind) =>
        kind == TokenKind.LexError ? "?" : Tables.TokenNames[(int)kind];

    /// <summary>The name as the grammar writes it, or "" for no label.</summary>
    public static string GrammarName(this Label label) => Tables.LabelNames[(int)label];

    /// <summary>The name as the grammar writes it.</summary>
    public static string GrammarName(this Mode mode) => Tables.ModeNames[(int)mode];

    /// <summary>Whether the grammar marks the token as a skip.</summary>
    public static bool IsSkip(this TokenKind kind) =>
        kind != TokenKind.LexError && Internal.FastScanner.IsSkip((int)kind);

    /// <summary>What stands before a name that has this label.</summary>
    internal static string Prefix(this Label label) =>
        label == Label.None ? "" : $"{label.GrammarName()}:";
}
