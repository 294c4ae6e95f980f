/// <summary>The details of an Error.</summary>
internal readonly record struct Fault(string Message, long End);

/// <summary>
/// Events on their way out. The one at index 0 only tells where the others start.
/// </summary>
internal sealed class Output
{
    /// <summary>In events. One step may write more.</summary>
    public const int BatchSize = 512;

    // @if left
    private readonly Wraps _wraps;

    // @end
    public Output()
    {
        Events.Reserve(BatchSize);
        Events.Push(default);
        // @if left
        _wraps = new Wraps(Events);
        // @end
    }

    public EventList Events { get; } = new();

    /// <summary>In the order of their Errors.</summary>
    public Queue<Fault> Faults { get; } = new(1);

    /// <summary>The events before this index are final.</summary>
    public int Ready { get; set; } = 1;

    public bool HasReadyEvents => Ready > 1;

    /// <summary>The offset of the first event.</summary>
    public long Start { get; private set; }

    /// <summary>The end of the latest final event: the input from here on is held back.</summary>
    public long Hold { get; private set; }

    /// <summary>The end of the latest event, final or not.</summary>
    public long Offset { get; private set; }

    public void BeginAt(int offset)
    {
        Events.Items[0] = new Entry(default, offset);
        Start = Hold = Offset = offset;
    }

    /// <summary>
    /// After this, so many events can be added and published with no more memory.
    /// </summary>
    public void Reserve(int extra)
    {
        Events.Reserve(extra);
        // @if left
        _wraps.Reserve(extra);
        // @end
    }

    /// <summary>Makes the events final, as far as they can be.</summary>
    public void Publish()
    {
        // @if left
        Ready = _wraps.Settle();
        // @end
        // @if !left
        Ready = Events.Count;
        // @end
        Offset = Start + Events.Top.EndFrom(Start);
        Hold = Start + Events.Items[Ready - 1].EndFrom(Start);
    }

    /// <summary>Moves the events that are still held back to the front.</summary>
    public void RetireBatch()
    {
        if (HasReadyEvents)
        {
            Events.RemoveFirst(Ready - 1);
            // @if left
            _wraps.Shift(Ready - 1);
            // @end
        }
        Start = Hold;
        Ready = 1;
    }

    /// <summary>After a stop, what was not final is never seen. No event is ready.</summary>
    public void DropHeldEvents()
    {
        Events.Count = 1;
        Faults.Clear();
    }
}
