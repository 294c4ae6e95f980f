/// <summary>An event without its place: a label, a tag and a kind.</summary>
internal readonly record struct Code(uint Bits)
{
    private const int TagShift = 16;
    private const int TagMask = 7;
    private const int LabelShift = 19;

    public static Code Error => Of(TagError, 0);

    public EventTag Tag => (EventTag)(Bits >> TagShift & TagMask);

    /// <summary>Of a rule or a token.</summary>
    public int Kind => (int)(Bits & ushort.MaxValue);

    public int Label => (int)(Bits >> LabelShift);

    public static Code Of(int tag, int kind, int label = 0) =>
        new((uint)label << LabelShift | (uint)tag << TagShift | (uint)kind);

    /// <summary>Completes a code that lacks its kind.</summary>
    public Code WithKind(int kind) => new(Bits | (uint)kind);
}

/// <summary>An event in one word. It starts where the one before it ends.</summary>
internal readonly struct Entry(Code code, long end)
{
    private const int EndShift = 32;

    private readonly long _bits = end << EndShift | code.Bits;

    public Code Code => new(unchecked((uint)_bits));

    /// <summary>The index at which it ends, among bytes that begin at an offset.</summary>
    /// <remarks>Only the low bits of the end are kept, so it must lie within 2 GiB.</remarks>
    public int EndFrom(long origin) => unchecked((int)((_bits >> EndShift) - origin));

    /// <summary>Another event that ends in the same place.</summary>
    public Entry With(Code other) => new(other, _bits >> EndShift);
}

/// <summary>The details of an Error.</summary>
internal readonly record struct Fault(string Message, long End);

/// <summary>The engine's list of events.</summary>
internal sealed class Events
{
    /// <summary>Where the first event starts.</summary>
    private long _start;

    /// <summary>The room must be enough for a stop: a batch, and the entry before it.</summary>
    public Events(int room)
    {
        Entries.Reserve(room);
        Entries.Push(default);
    }

    /// <summary>The first only tells where the others start, so an index here is 1 more.</summary>
    public Vec<Entry> Entries { get; } = new();

    /// <summary>In the order of their Errors.</summary>
    public Queue<Fault> Faults { get; } = new(1);

    /// <summary>Where the last event ends.</summary>
    public long End => Start(Count());

    public int Count() => Entries.Count - 1;

    public long Start(int index) => _start + Entries.Items[index].EndFrom(_start);

    /// <summary>Takes events off the front. The rest start at the offset.</summary>
    public void Retire(int count, long offset)
    {
        Entries.RemoveFirst(count);
        Entries.Items[0] = new Entry(default, offset);
        _start = offset;
    }

    public void Add(int tag, int kind, int label, long _, long end) =>
        Entries.Push(new Entry(Code.Of(tag, kind, label), end));

    public void AddError(Vec<string> words, long start, long end) =>
        AddError(string.Join("", words.Items, 0, words.Count), start, end);

    public void Stop(string message, long offset)
    {
        Retire(Count(), offset);
        Faults.Clear();
        if (message.Length > 0)
        {
            AddError(message, offset, offset);
        }
    }

    // @if left
    public int Tag(int index) => (int)Entries.Items[index + 1].Code.Tag;

    public int Rule(int index) => Entries.Items[index + 1].Code.Kind;

    public int Label(int index) => Entries.Items[index + 1].Code.Label;

    public void Extend(int count)
    {
        Entries.Reserve(count);
        Entries.Count += count;
    }

    public void Move(int origin, int target) =>
        Entries.Items[target + 1] = Entries.Items[origin + 1];

    public void Shift(int first, int end, int distance) =>
        Array.Copy(Entries.Items, first + 1, Entries.Items, first + 1 + distance, end - first);

    public void CopyAs(int origin, int target, int tag, int label)
    {
        Entry model = Entries.Items[origin + 1];
        Entries.Items[target + 1] = model.With(Code.Of(tag, model.Code.Kind, label));
    }

    // @end
    // @if named_left
    public void SetRule(int index, int rule)
    {
        Entry old = Entries.Items[index + 1];
        Entries.Items[index + 1] = old.With(Code.Of(Tag(index), rule, Label(index)));
    }

    // @end
    private void AddError(string message, long start, long end)
    {
        Faults.Enqueue(new Fault(message, end));
        Entries.Push(new Entry(Code.Error, start));
    }
}
