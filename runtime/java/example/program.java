/** The events program: reads files as streams, and prints each event as soon as it is final. */
final class Events {
    // The exit statuses.
    private static final int FINE = 0;
    private static final int FAULTS = 1;
    private static final int FAILURE = 2;

    private final Arguments arguments;
    private final Printer printer = new Printer(new FileOutputStream(FileDescriptor.out));

    private Events(Arguments arguments) {
        this.arguments = arguments;
    }

    public static void main(String[] words) {
        try {
            System.exit(new Events(new Arguments(words)).parseFiles());
        } catch (IllegalArgumentException wrong) {
            System.exit(fail("wrong argument `" + wrong.getMessage() + "`\n" + Arguments.USAGE));
        } catch (UncheckedIOException error) {
            String reason = error.getCause().getMessage();
            System.exit(
                    "Broken pipe".equals(reason) ? FAILURE : fail("standard output: " + reason));
        }
    }

    private static int fail(String message) {
        System.err.println("events: " + message);
        return FAILURE;
    }

    /** The worst result stands. */
    private int parseFiles() {
        int worst = FINE;
        for (String path : arguments.paths) {
            worst = Math.max(
                    worst, path.equals("-") ? parse("standard input", System.in) : parseFile(path));
        }
        return worst;
    }

    private int parseFile(String path) {
        try (InputStream file = new FileInputStream(path)) {
            return parse(path, file);
        } catch (IOException error) {
            return fail(error.getMessage());
        }
    }

    private int parse(String name, InputStream stream) {
        Parser parser = Grammar.parse(arguments.rule, flushingBefore(stream), arguments.options);
        int result = FINE;
        for (Event event : parser) {
            printer.print(event);
            result = event instanceof Event.Error ? FAULTS : result;
        }
        printer.flush();
        if (parser.status() == Status.NO_MEMORY) {
            return fail(name + ": out of memory");
        }
        return parser.readError()
                .map(error -> fail(name + ": " + error.getMessage()))
                .orElse(result);
    }

    /** A read may wait for long, so what is final is printed first. */
    private InputStream flushingBefore(InputStream stream) {
        return new FilterInputStream(stream) {
            @Override
            public int read(byte[] bytes, int start, int length) throws IOException {
                printer.flush();
                return super.read(bytes, start, length);
            }
        };
    }
}
