using System;
using Subject;

/// <summary>Each looks at the kind of every event, skips too, and gives up at an error.</summary>
internal static class Consumers
{
    /// <summary>What they add to, so that their work cannot be left out.</summary>
    public static long Checksum { get; private set; }

    public static Predicate<byte[]> Named(string name) => name == "cursor" ? Move : Enumerate;

    public static bool Enumerate(byte[] text)
    {
        foreach (Event next in Grammar.Parse(Grammar.StartRule, text))
        {
            switch (next)
            {
                case TokenEvent token:
                    Checksum += (int)token.Kind;
                    break;
                case EnterEvent enter:
                    Checksum += (int)enter.Rule;
                    break;
                case ExitEvent exit:
                    Checksum += (int)exit.Rule;
                    break;
                default:
                    return false;
            }
        }
        return true;
    }

    public static bool Move(byte[] text)
    {
        Cursor cursor = Grammar.Parse(Grammar.StartRule, text).Cursor;
        while (cursor.MoveNext())
        {
            if (cursor.Tag == EventTag.Token)
            {
                Checksum += (int)cursor.Kind.GetValueOrDefault();
            }
            else if (cursor.Tag is EventTag.Enter or EventTag.Exit)
            {
                Checksum += (int)cursor.Rule.GetValueOrDefault();
            }
            else
            {
                return false;
            }
        }
        return true;
    }
}
