import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;

/** ANTLR 4, with its quicker prediction mode, building no tree. */
final class AntlrJson {
    private AntlrJson() {}

    public static void main(String[] arguments) throws IOException {
        Timer.run(arguments, AntlrJson::parse);
    }

    private static boolean parse(byte[] text) {
        var lexer = new JsonLexer(CharStreams.fromString(new String(text, StandardCharsets.UTF_8)));
        var parser = new JsonParser(new CommonTokenStream(lexer));
        parser.setBuildParseTree(false);
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        parser.document();
        return parser.getNumberOfSyntaxErrors() == 0;
    }
}
