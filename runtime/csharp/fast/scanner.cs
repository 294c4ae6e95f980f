/// <summary>
/// Scans the usual token: one that lies in the bytes at hand, with no falling back.
/// </summary>
internal static class FastScanner
{
    /// <summary>In the place of a kind: the engine must scan this.</summary>
    public const int Unknown = 0;

    private const int Dead = 0;
    private const int ByteBits = 8;

    /// <summary>The DFA, by state and byte.</summary>
    private static readonly ushort[] Transitions = ExpandRows();

    public static bool IsSkip(int kind) => (Tables.TokenFlags[kind] & FlagSkip) != 0;

    public static bool IsModal(int kind) => (Tables.TokenFlags[kind] & FlagModal) != 0;

    /// <summary>The window's bytes, as far as they may be looked at.</summary>
    public static ReadOnlySpan<byte> ReadableText(Reader reader)
    {
        Window window = reader.Input.Window;
        return window.Bytes.AsSpan(0, window.IndexOf(reader.ReadableEnd()));
    }

    /// <summary>The next state on an ASCII byte. Any other gives the dead state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int NextState(int state, byte next) => Transitions[(state << ByteBits) + next];

    /// <summary>Adds the next token and its skips, or does nothing and returns false.</summary>
    public static bool LexQuickly(Lookahead lookahead)
    {
        // After an error the engine caches its matches, since it asks for them again and again.
        if (lookahead.Lexer.Cache.Count > 0)
        {
            return false;
        }
        Reader reader = lookahead.Lexer.Scanner.Reader;
        ReadOnlySpan<byte> text = ReadableText(reader);
        long origin = reader.Input.Window.Origin;
        (long start, int triviaCount) = (lookahead.Offset, lookahead.Trivia.Count);
        while (true)
        {
            int at = (int)(lookahead.Offset - origin);
            (int kind, int end) = Scan(text, Tables.ModeStart[lookahead.Mode], at);
            if (kind == Unknown)
            {
                (lookahead.Offset, lookahead.Trivia.Count) = (start, triviaCount);
                return false;
            }
            if (!IsSkip(kind))
            {
                lookahead.AddToken(kind, CauseUnknown, origin + end);
                return true;
            }
            lookahead.AddTrivia(TagToken, kind, origin + end);
        }
    }

    // @if engine_fast_path
    /// <summary>Adds the skips before the next token, and returns its kind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ScanQuickly(FastTokens tokens, Input input, int mode)
    {
        Window window = input.Window;
        ReadOnlySpan<byte> text = window.Bytes.AsSpan(window.IndexOf(tokens.Origin), tokens.Limit);
        while (true)
        {
            (int kind, int end) = Scan(text, Tables.ModeStart[mode], tokens.Offset);
            if (kind == Unknown)
            {
                return kind;
            }
            tokens.Offset = end;
            if (!IsSkip(kind))
            {
                return kind;
            }
            tokens.Skips.Push(kind);
            tokens.Skips.Push(end);
        }
    }

    // @end
    /// <summary>The token at an index of the text, from the start state of a mode.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Kind, int End) Scan(ReadOnlySpan<byte> text, int state, int start)
    {
        int at = start;
        while ((uint)at < (uint)text.Length)
        {
            byte unit = text[at];
            int next = NextState(state, unit);
            if (next != Dead)
            {
                at = next == state ? ByteRun.Pass(state, text, at + 1) : at + 1;
                state = next;
                continue;
            }
            if (!Ascii.IsValid(unit))
            {
                int before = at;
                (state, at) = PassWide(text, state, at);
                if (at > before)
                {
                    continue;
                }
            }
            // @if token_lookahead
            at = GiveBack(text, state, start, at);
            // @end
            return (Tables.ScanAccept[state], at);
        }
        return (Unknown, at);
    }

    // @if token_lookahead
    /// <summary>The end of a token, less what its accepting state has read past it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int GiveBack(ReadOnlySpan<byte> text, int state, int start, int end)
    {
        for (int back = Tables.ScanBack[state]; back > 0; back--)
        {
            end -= Codepoints.LastSize(text[start..end]);
        }
        return end;
    }

    // @end
    private static ushort[] ExpandRows()
    {
        var rows = new ushort[Tables.ScanAccept.Length << ByteBits];
        for (int state = 0; state < Tables.ScanAccept.Length; state++)
        {
            for (int ascii = 0; ascii < Tables.AsciiClass.Length; ascii++)
            {
                rows[(state << ByteBits) + ascii] = (ushort)NextScanState(state, new(ascii, 1));
            }
        }
        return rows;
    }

    /// <summary>
    /// Passes what is not ASCII. Near the end of the text, it goes to the end.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (int State, int At) PassWide(ReadOnlySpan<byte> text, int state, int at)
    {
        while (text.Length - at >= Codepoints.MaxSize)
        {
            if (Ascii.IsValid(text[at]))
            {
                return (state, at);
            }
            Codepoint codepoint = Codepoints.First(text[at..]);
            int next = NextScanState(state, codepoint);
            if (next == Dead)
            {
                return (state, at);
            }
            state = next;
            at += codepoint.Size;
        }
        return (state, text.Length);
    }
}
