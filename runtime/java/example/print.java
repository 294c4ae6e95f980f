// @include imports.in
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Prints events, one a line. A failure to write is an UncheckedIOException. */
final class Printer {
    private static final int FLUSH_SIZE = 32 * 1024;
    private static final String ESCAPED = "\"\\\n\r\t\b\f";
    private static final String LETTERS = "\"\\nrtbf";

    private final OutputStream stream;
    private final StringBuilder lines = new StringBuilder();
    private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();

    Printer(OutputStream stream) {
        this.stream = stream;
    }

    void print(Event event) {
        if (event instanceof Event.Enter enter) {
            add(enter.pos()).append(" enter ");
            add(enter.label()).append(enter.rule().grammarName());
        } else if (event instanceof Event.Exit exit) {
            add(exit.pos()).append(" exit ").append(exit.rule().grammarName());
        } else if (event instanceof Event.Lexeme lexeme) {
            add(lexeme.span()).append(lexeme instanceof Event.Token ? " token " : " garbage ");
            add(lexeme.label()).append(lexeme.kind().grammarName()).append(' ');
            addQuoted(lexeme.bytes());
        } else if (event instanceof Event.Error error) {
            add(error.span()).append(" error ");
            addQuoted(error.message().getBytes(StandardCharsets.UTF_8));
        }
        if (lines.append('\n').length() >= FLUSH_SIZE) {
            flush();
        }
    }

    void flush() {
        try {
            stream.write(lines.toString().getBytes(StandardCharsets.UTF_8));
            lines.setLength(0);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    private StringBuilder add(Pos pos) {
        return lines.append(pos.line())
                .append(':')
                .append(pos.column())
                .append('@')
                .append(pos.offset());
    }

    private StringBuilder add(Span span) {
        add(span.start()).append('-');
        return add(span.end());
    }

    private StringBuilder add(Label label) {
        return label == Label.NONE ? lines : lines.append(label.grammarName()).append(':');
    }

    /** As a JSON string, but with an escape of its own for a byte that is not UTF-8. */
    private void addQuoted(byte[] text) {
        ByteBuffer bytes = ByteBuffer.wrap(text);
        CharBuffer chars = CharBuffer.allocate(text.length);
        lines.append('"');
        while (bytes.hasRemaining()) {
            decoder.reset().decode(bytes, chars.clear(), true);
            for (chars.flip(); chars.hasRemaining();) {
                addEscaped(chars.get());
            }
            if (bytes.hasRemaining()) {
                lines.append("\\x").append(HexFormat.of().toHexDigits(bytes.get()));
            }
        }
        lines.append('"');
    }

    private void addEscaped(char character) {
        if (character >= ' ' && character != '"' && character != '\\') {
            lines.append(character);
        } else if (ESCAPED.indexOf(character) >= 0) {
            lines.append('\\').append(LETTERS.charAt(ESCAPED.indexOf(character)));
        } else {
            lines.append("\\u").append(HexFormat.of().toHexDigits(character));
        }
    }
}
