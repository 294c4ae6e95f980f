import java.io.IOException;
import java.nio.file.Path;
import java.util.EmptyStackException;
import java.util.HashMap;
import java.util.Map;
import org.antlr.v4.Tool;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.antlr.v4.tool.Grammar;

/**
 * Prints the trees of the real ANTLR, in the form that support/antlr.py describes. Each line of the
 * input asks for one, with a grammar, its lexer or nothing, and a file, between tabs.
 */
final class Trees {
    private Trees() {}

    public static void main(String[] arguments) throws IOException {
        Map<String, Grammar> loaded = new HashMap<>();
        for (String job : new String(System.in.readAllBytes()).split("\n")) {
            String[] words = job.split("\t");
            Grammar lexer = loaded.computeIfAbsent(words[words[1].isEmpty() ? 0 : 1], Trees::load);
            Grammar parser = loaded.computeIfAbsent(words[0], Trees::load);
            System.out.println(parse(lexer, parser, Path.of(words[2])));
        }
    }

    /** A lexer grammar leaves its vocabulary beside itself, where its parser looks for it. */
    private static Grammar load(String path) {
        String folder = Path.of(path).getParent().toString();
        Tool tool = new Tool(new String[] {"-lib", folder, "-o", folder, "-encoding", "UTF-8"});
        Grammar grammar = tool.createGrammar(tool.parseGrammar(path));
        grammar.fileName = path;
        tool.process(grammar, grammar.isLexer());
        if (tool.getNumErrors() > 0) {
            throw new IllegalArgumentException("ANTLR refuses " + path);
        }
        return grammar;
    }

    private static String parse(Grammar tokens, Grammar rules, Path input) throws IOException {
        Lexer lexer = tokens.createLexerInterpreter(CharStreams.fromPath(input));
        lexer.removeErrorListeners();
        lexer.addErrorListener(new Bailer());
        try {
            CommonTokenStream stream = new CommonTokenStream(lexer);
            ParserInterpreter parser = rules.createParserInterpreter(stream);
            parser.removeErrorListeners();
            parser.setErrorHandler(new BailErrorStrategy());
            ParseTree tree = parser.parse(rules.getRule("s").index);
            return stream.LA(1) == Token.EOF ? show(tree, parser.getRuleNames()).strip() : "error";
        } catch (ParseCancellationException | EmptyStackException failure) {
            return "error";
        }
    }

    private static String show(ParseTree tree, String[] names) {
        if (tree instanceof TerminalNode leaf) {
            boolean isEnd = leaf.getSymbol().getType() == Token.EOF;
            return isEnd ? "" : " " + leaf.getText().replace(' ', '␣').replace('\n', '⏎');
        }
        StringBuilder text = new StringBuilder(" [");
        text.append(names[((ParserRuleContext) tree).getRuleIndex()]);
        for (int i = 0; i < tree.getChildCount(); i++) {
            text.append(show(tree.getChild(i), names));
        }
        return text.append(']').toString();
    }

    private static final class Bailer extends BaseErrorListener {
        @Override
        public void syntaxError(Recognizer<?, ?> recognizer, Object symbol, int line, int column,
                String message, RecognitionException cause) {
            throw new ParseCancellationException(message);
        }
    }
}
