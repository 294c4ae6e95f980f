/// <summary>Prints events, one a line.</summary>
internal sealed class Printer(Stream output)
{
    private const int FlushSize = 32 * 1024;

    private readonly StringBuilder _lines = new();

    public void Print(Event next)
    {
        if (next is LexemeEvent lexeme)
        {
            string word = lexeme is TokenEvent ? " token " : " garbage ";
            string label = lexeme.Label == Label.None ? "" : $"{lexeme.Label.GrammarName()}:";
            _lines.Append(lexeme.Span).Append(word).Append(label).Append(lexeme.Kind.GrammarName());
            AddQuoted(lexeme.Bytes.Span);
        }
        else if (next is ErrorEvent error)
        {
            _lines.Append(error.Span).Append(" error");
            AddQuoted(Encoding.UTF8.GetBytes(error.Message));
        }
        else
        {
            _lines.Append(next);
        }
        if (_lines.Append('\n').Length >= FlushSize)
        {
            Flush();
        }
    }

    public void Flush()
    {
        output.Write(Encoding.UTF8.GetBytes(_lines.ToString()));
        _lines.Clear();
    }

    private static string? Escape(int codepoint) => codepoint switch
    {
        '"' => @"\""",
        '\\' => @"\\",
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        '\b' => @"\b",
        '\f' => @"\f",
        < ' ' => $@"\u{codepoint:x4}",
        _ => null,
    };

    /// <summary>As a JSON string, with an escape of its own for a byte that is not UTF-8.</summary>
    private void AddQuoted(ReadOnlySpan<byte> text)
    {
        _lines.Append(" \"");
        while (!text.IsEmpty)
        {
            bool isValid =
                Rune.DecodeFromUtf8(text, out Rune rune, out int size) == OperationStatus.Done;
            string spelling = isValid ? Escape(rune.Value) ?? rune.ToString() : $@"\x{text[0]:x2}";
            _lines.Append(spelling);
            text = text[(isValid ? size : 1)..];
        }
        _lines.Append('"');
    }
}
