using System;
using System.Text;
using Subject;

internal static class Consumers
{
    /// <summary>What they add to, so that their work cannot be left out.</summary>
    public static long Checksum { get; private set; }

    public static Predicate<byte[]> Named(string name) =>
        name == "typed" ? ParseTyped : ParseUntyped;

    private static bool ParseUntyped(byte[] text)
    {
        Tree tree = Grammar.ParseDocument(Encoding.UTF8.GetString(text)).ToTree();
        Checksum += tree.Root is Node root ? Untyped(root) : 0;
        return tree.Errors.Count == 0;
    }

    private static bool ParseTyped(byte[] text)
    {
        try
        {
            Checksum += Typed(Syntax.ParseDocument(Encoding.UTF8.GetString(text)).Value);
            return true;
        }
        catch (Syntax.ParseException)
        {
            return false;
        }
    }

    private static int Untyped(Node node)
    {
        int count = (int)node.Rule;
        foreach (IElement child in node.Children)
        {
            count += child is Node inner ? Untyped(inner) : (int)child.Label;
        }
        return count;
    }

    private static int Typed(Syntax.Value value)
    {
        int count = 0;
        if (value is Syntax.Table table)
        {
            foreach (Syntax.Member member in table.Member)
            {
                count += (int)member.Key.Kind + Typed(member.Value);
            }
        }
        else if (value is Syntax.Sequence sequence)
        {
            foreach (Syntax.Value item in sequence.Value)
            {
                count += Typed(item);
            }
        }
        else
        {
            count = (int)((Syntax.Scalar)value).Word.Kind;
        }
        return count;
    }
}
