/// <summary>
/// The events of left-recursive rules. An operator wraps what came before it in a new node, whose
/// Enter belongs far back. So the operator leaves a mark, events are held back until the outermost
/// such rule ends, and then one pass from the back turns each mark into an Exit and an Enter.
/// </summary>
internal sealed class Wraps(EventList events)
{
    /// <summary>On the stack of labels: the node whose marks lie above this entry.</summary>
    private const int NodeEnd = -1;

    private readonly Vec<int> _labels = new();

    /// <summary>The events before this index have been looked at.</summary>
    private int _seen = 1;
    private int _openRules;

    // The Enter of the outermost open rule, and the marks since then.
    private int _heldFrom;
    private int _heldMarks;

    public static bool IsLeftRule(int rule) => Tables.RuleIsLeft[rule] != 0;

    /// <summary>Takes the memory that settling can need after so many more events.</summary>
    public void Reserve(int extra)
    {
        events.Reserve(2L * extra + _heldMarks + events.Count - _seen);
        _labels.Reserve((long)events.Count + extra);
    }

    /// <summary>So many events have been removed from the front.</summary>
    public void Shift(int count)
    {
        _seen -= count;
        _heldFrom = _openRules > 0 ? _heldFrom - count : 0;
    }

    /// <summary>Unfolds the marks of rules that ended. Returns how many events are final.</summary>
    public int Settle()
    {
        Reserve(0);
        int dueMarks = TrackNewEvents();
        int finalCount = _openRules > 0 ? _heldFrom : events.Count;
        if (dueMarks > 0)
        {
            Unfold(finalCount, dueMarks);
            _heldFrom += dueMarks;
        }
        _seen = events.Count;
        return finalCount + dueMarks;
    }

    /// <summary>Returns the number of marks in outermost rules that have ended.</summary>
    private int TrackNewEvents()
    {
        int dueMarks = 0;
        for (int i = _seen; i < events.Count; i++)
        {
            Code code = events.Items[i].Code;
            if (code.Tag == Code.Wrap)
            {
                _heldMarks++;
            }
            else if (code.Tag == EventTag.Enter && IsLeftRule(code.Kind) && _openRules++ == 0)
            {
                _heldFrom = i;
            }
            else if (code.Tag == EventTag.Exit && IsLeftRule(code.Kind) && --_openRules == 0)
            {
                dueMarks += _heldMarks;
                _heldMarks = 0;
            }
        }
        return dueMarks;
    }

    /// <summary>Unfolds all the marks before an index, with one more event for each.</summary>
    private void Unfold(int end, int marks)
    {
        Entry[] items = events.Items;
        Array.Copy(items, end, items, end + marks, events.Count - end);
        events.Count += marks;
        for (int from = end, to = end + marks; from != to;)
        {
            Entry entry = items[--from];
            switch (entry.Code.Tag)
            {
                case EventTag.Enter:
                    to = WriteWrappedEnters(entry, to);
                    break;
                case EventTag.Exit:
                    _labels.Push(NodeEnd);
                    break;
                case Code.Wrap:
                    _labels.Push(entry.Code.Label);
                    entry = entry.With(Code.Of(EventTag.Exit, entry.Code.Kind));
                    break;
            }
            items[--to] = entry;
        }
        _labels.Count = 0;
    }

    /// <summary>Writes the Enters of wrapped nodes, innermost first, before an index.</summary>
    private int WriteWrappedEnters(Entry enter, int end)
    {
        while (_labels.Count > 0 && _labels.Pop() is int label and not NodeEnd)
        {
            events.Items[--end] = enter.With(Code.Of(EventTag.Enter, enter.Code.Kind, label));
        }
        return end;
    }
}
