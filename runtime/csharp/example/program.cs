/// <summary>Reads files as streams, and prints each event as soon as it is final.</summary>
internal sealed class Program(Arguments arguments, Printer printer)
{
    // The exit statuses.
    private const int Fine = 0;
    private const int Faults = 1;
    private const int Failure = 2;

    private static int Main(string[] words)
    {
        try
        {
            using Stream output = Console.OpenStandardOutput();
            var arguments = new Arguments(words);
            return arguments.Paths.Max(new Program(arguments, new Printer(output)).ParseFile);
        }
        catch (FormatException wrong)
        {
            return Fail($"wrong argument `{wrong.Message}`\n{Arguments.Usage}");
        }
        catch (IOException error)
        {
            return Fail($"standard output: {error.Message}");
        }
    }

    private static int Fail(string message)
    {
        Console.Error.WriteLine($"events: {message}");
        return Failure;
    }

    /// <summary>Null after saying why the file cannot be read.</summary>
    private static Stream? Open(string path)
    {
        try
        {
            return path == "-" ? Console.OpenStandardInput() : File.OpenRead(path);
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            Fail($"{path}: {error.Message}");
            return null;
        }
    }

    private int ParseFile(string path)
    {
        using Stream? file = Open(path);
        if (file is null)
        {
            return Failure;
        }
        using var source = new FlushingStream(file, printer);
        Parser parser = Grammar.Parse(arguments.Rule, source, arguments.Options);
        int result = PrintEvents(parser);
        return parser.Status switch
        {
            Status.ReadError => Fail($"{path}: {parser.ReadError?.Message}"),
            Status.NoMemory => Fail($"{path}: out of memory"),
            _ => result,
        };
    }

    private int PrintEvents(Parser parser)
    {
        int result = Fine;
        foreach (Event next in parser)
        {
            printer.Print(next);
            result = next is ErrorEvent ? Faults : result;
        }
        printer.Flush();
        return result;
    }
}
