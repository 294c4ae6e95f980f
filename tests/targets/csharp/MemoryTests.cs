using System.Linq;
using System.Text;
using Json;

/// <summary>These run with a heap that is smaller than their inputs.</summary>
internal static class MemoryTests
{
    private const int PieceSize = 10_000;
    private const int Pieces = 10_000;

    public static void AStreamIsNotKept()
    {
        Parser parser = Grammar.ParseDocument(Repeat("[", $"\"{new string('x', PieceSize)}\","));
        Check.Equal(1 + 2 * Pieces, parser.OfType<TokenEvent>().Count());
        Check.Equal(Status.Ok, parser.Status);
    }

    public static void NoMemoryIsAStop()
    {
        Tree tree = Grammar.ParseDocument(Repeat("[\"", new string('x', PieceSize))).ToTree();
        Check.Equal(Status.NoMemory, tree.Status);
        Check.Equal("out of memory", tree.Errors.Single().Message);
        Check.Equal("[", tree.Root?.Text);
    }

    private static Feed Repeat(string start, string piece) =>
        new(Enumerable.Repeat(piece, Pieces).Prepend(start).Select(Encoding.UTF8.GetBytes));
}
