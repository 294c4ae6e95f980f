// @include imports.in
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Function;

/** The command line of the events program. */
final class Arguments {
    static final String USAGE =
            "usage: events [--rule R] [--mode M] [--drop-skips] [--drop-unlabeled-tokens]\n"
            + "              [--max-depth N] [--max-buffer-bytes N] [--interactive]\n"
            + "              [--max-backtrack-tokens N] [FILE]...";

    final List<String> paths = new ArrayList<>();
    RuleKind rule = Grammar.START_RULE;
    Options options = Options.DEFAULT;

    /** Throws an IllegalArgumentException whose message is the word that is wrong. */
    Arguments(String[] all) {
        Queue<String> words = new ArrayDeque<>(List.of(all));
        while (!words.isEmpty()) {
            String word = words.remove();
            if (word.equals("-") || !word.startsWith("-")) {
                paths.add(word);
            } else if (word.equals("--drop-skips")) {
                options = options.withDropSkips(true);
            } else if (word.equals("--drop-unlabeled-tokens")) {
                options = options.withDropUnlabeledTokens(true);
            } else if (word.equals("--interactive")) {
                options = options.withInteractive(true);
            } else {
                String[] parts = word.split("=", 2);
                readOption(parts[0], parts.length == 2 ? parts[1] : words.poll());
            }
        }
        if (paths.isEmpty()) {
            paths.add("-");
        }
    }

    private void readOption(String name, String value) {
        if (value == null) {
            throw new IllegalArgumentException(name);
        } else if (name.equals("--rule")) {
            rule = find(RuleKind.values(), RuleKind::grammarName, value);
        } else if (name.equals("--mode")) {
            options = options.withStartMode(find(Mode.values(), Mode::grammarName, value));
        } else if (name.equals("--max-depth")) {
            options = options.withMaxDepth(readSize(value));
        } else if (name.equals("--max-buffer-bytes")) {
            options = options.withMaxBufferBytes(readSize(value));
        } else if (name.equals("--max-backtrack-tokens")) {
            options = options.withMaxBacktrackTokens(readSize(value));
        } else {
            throw new IllegalArgumentException(name);
        }
    }

    private static <T> T find(T[] all, Function<T, String> nameOf, String word) {
        for (T each : all) {
            if (nameOf.apply(each).equals(word)) {
                return each;
            }
        }
        throw new IllegalArgumentException(word);
    }

    /** A number that is too large is read as the largest. */
    private static int readSize(String word) {
        if (!word.matches("[0-9]+")) {
            throw new IllegalArgumentException(word);
        }
        return new BigInteger(word).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
    }
}
