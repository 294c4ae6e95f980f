/// <summary>Events in the order of the input.</summary>
internal sealed class EventList : Vec<Entry>
{
    public void Add(Code code, long end) => Push(new Entry(code, end));

    /// <summary>Adds an event that has no width.</summary>
    public void AddMark(Code code) => Push(Top.With(code));

    /// <summary>
    /// Adds the trivia that come before a token. They go before the first Enter that is still
    /// open, among the marks from an index on.
    /// </summary>
    public void AddTrivia(int firstMark, ReadOnlySpan<Entry> trivia)
    {
        if (trivia.IsEmpty)
        {
            return;
        }
        Reserve(trivia.Length);
        int place = FirstOpenEnter(firstMark);
        for (int i = Count - 1; i >= place; i--)
        {
            Items[i + trivia.Length] = trivia[^1].With(Items[i].Code);
        }
        trivia.CopyTo(Items.AsSpan(place));
        Count += trivia.Length;
    }

    private int FirstOpenEnter(int firstMark)
    {
        int place = Count;
        int closed = 0;
        for (int i = Count - 1; i >= firstMark; i--)
        {
            EventTag tag = Items[i].Code.Tag;
            if (tag == EventTag.Exit)
            {
                closed++;
            }
            else if (tag == EventTag.Enter && closed > 0)
            {
                closed--;
            }
            else if (tag == EventTag.Enter)
            {
                place = i;
            }
        }
        return place;
    }
}
