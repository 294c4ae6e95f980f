import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;

/**
 * Any parser of ANTLR 4, building its tree. The properties `lexer`, `parser` and `rule` name it.
 * With `sll`, it tries the quicker prediction mode first, and the full one only if that fails.
 */
final class AntlrTree {
    private AntlrTree() {}

    public static void main(String[] arguments) throws IOException {
        Timer.run(arguments, AntlrTree::parse);
    }

    private static boolean parse(byte[] text) {
        try {
            CharStream input = CharStreams.fromString(new String(text, StandardCharsets.UTF_8));
            Lexer lexer = (Lexer) make("lexer", CharStream.class, input);
            lexer.removeErrorListeners();
            TokenStream tokens = new CommonTokenStream(lexer);
            return Boolean.getBoolean("sll") && parse(tokens, PredictionMode.SLL)
                    || parse(tokens, PredictionMode.LL);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static boolean parse(TokenStream tokens, PredictionMode mode)
            throws ReflectiveOperationException {
        tokens.seek(0);
        Parser parser = (Parser) make("parser", TokenStream.class, tokens);
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        parser.getInterpreter().setPredictionMode(mode);
        try {
            parser.getClass().getMethod(System.getProperty("rule")).invoke(parser);
            return tokens.LA(1) == Token.EOF;
        } catch (InvocationTargetException rejection) {
            return false;
        }
    }

    private static Object make(String property, Class<?> type, Object input)
            throws ReflectiveOperationException {
        return Class.forName(System.getProperty(property)).getConstructor(type).newInstance(input);
    }
}
