using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using Json;

internal static class SourceTests
{
    private const string Broken = "\uFEFF{\"é😀\": [1, 2 3,\r\n\"語\" ? ], \"b\" null} ]";

    public static void AllSourcesGiveTheSameEvents()
    {
        byte[] bytes = Encoding.UTF8.GetBytes(Broken);
        byte[] padded = [(byte)'\n', 0xE2, .. bytes, (byte)'1'];
        string wanted = Grammar.ParseDocument(bytes).Lines();
        Check.Equal(wanted, Grammar.ParseDocument(Broken).Lines());
        Check.Equal(wanted, Grammar.ParseDocument(padded.AsMemory(2, bytes.Length)).Lines());
        foreach (int size in new[] { 1, 2, 3, 7 })
        {
            Check.Equal(wanted, Grammar.ParseDocument(new Feed(bytes.Chunk(size))).Lines());
        }
    }

    public static void RangesIndexTheString()
    {
        foreach (string source in new[] { Broken, "[1, 2]", "[\"\uDC00\uD800\", \uD83D 1]\uD83D" })
        {
            LexemeEvent[] all = [.. Grammar.ParseDocument(source).OfType<LexemeEvent>()];
            Check.Equal(source.TrimStart('\uFEFF'), string.Concat(all.Select(each => each.Text)));
            Array.ForEach(all, each => Check.Equal(each.Text, source[each.Range!.Value]));
        }
        Check.Equal(null, FirstNumber(Grammar.ParseDocument("1"u8.ToArray())).Range);
    }

    public static void PlacesAfterAnEmojiAndALoneSurrogate()
    {
        TokenEvent number = FirstNumber(Grammar.ParseDocument("[\"😀\uD800\",7]"));
        Check.Equal(new Pos(11, 1, 7), number.Pos);
        Check.Equal(7..8, number.Range);
    }

    public static void EventsOfAStreamCanBeKeptAndAskedInAnyOrder()
    {
        string source = string.Concat(Enumerable.Repeat("[\"語é\",\n", 20_000));
        byte[] bytes = Encoding.UTF8.GetBytes(source);
        Event[] kept = [.. Grammar.ParseDocument(new MemoryStream(bytes))];
        IEnumerable<string> forwards = Grammar.ParseDocument(bytes).Select(each => each.ToString());
        Check.Equal(forwards.Reverse().Lines(), Enumerable.Reverse(kept).Lines());
    }

    public static void ALongTokenInSmallPieces()
    {
        byte[] bytes = Encoding.UTF8.GetBytes($"\"{new string('x', 4_000_000)}\"");
        Parser parser = Grammar.ParseDocument(new Feed(bytes.Chunk(16)));
        Check.Equal(bytes.Length, parser.OfType<TokenEvent>().Single().Bytes.Length);
    }

    public static void AStreamIsNotReadWhileAnEventIsReady()
    {
        var feed = new Feed(["[1, "u8.ToArray(), "2]"u8.ToArray()]);
        Check.Equal("1", FirstNumber(Grammar.ParseDocument(feed)).Text);
        Check.Equal(1, feed.Reads);
    }

    public static void AnInteractiveRepairReadsOnlyItsLine()
    {
        static int ReadsAtError(Options options)
        {
            var feed = new Feed(["[1 2,\n"u8.ToArray(), "3]"u8.ToArray()]);
            _ = Grammar.ParseDocument(feed, options).OfType<ErrorEvent>().First();
            return feed.Reads;
        }
        Check.Equal(1, ReadsAtError(new Options { Interactive = true }));
        Check.Equal(true, ReadsAtError(Options.Default) > 1);
    }

    public static void AReadErrorIsAStop()
    {
        var failure = new IOException();
        byte[] Piece(int number) => number == 0 ? "[[1,"u8.ToArray() : throw failure;
        Parser parser = Grammar.ParseDocument(new Feed(Enumerable.Range(0, 2).Select(Piece)));
        Event[] all = [.. parser];
        Check.Equal("the input could not be read", all.OfType<ErrorEvent>().Single().Message);
        Check.Equal(all.OfType<EnterEvent>().Count(), all.OfType<ExitEvent>().Count());
        Check.Equal((Status.ReadError, (Exception?)failure), (parser.Status, parser.ReadError));
    }

    private static TokenEvent FirstNumber(Parser parser) =>
        parser.OfType<TokenEvent>().First(token => token.Kind == TokenKind.Number);
}
