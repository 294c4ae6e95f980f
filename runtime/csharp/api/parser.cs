/// <summary>One parse, as events that can be gone through once.</summary>
/// <remarks>
/// No input makes it throw: a fault is an <see cref="ErrorEvent"/>. A parser is for one thread at
/// a time, and any number of parsers may run at once.
/// </remarks>
public sealed class Parser : IEnumerable<Event>
{
    private readonly Internal.Driver _driver;

    internal Parser(RuleKind rule, Window window, Stream? stream, Options? options)
    {
        if ((uint)rule >= Tables.RuleNames.Length)
        {
            throw new ArgumentOutOfRangeException(nameof(rule), "The grammar has no such rule.");
        }
        _driver = new(rule, new(window, stream), options ?? Options.Default);
        Cursor = new Cursor(_driver);
    }

    /// <summary>The fastest way through the events that are left.</summary>
    public Cursor Cursor { get; }

    /// <summary>Why the parser stopped early, or <see cref="Status.Ok"/>.</summary>
    public Status Status => _driver.Status;

    /// <summary>What the stream threw, if the status is <see cref="Status.ReadError"/>.</summary>
    public Exception? ReadError => _driver.Input.ReadError;

    /// <summary>Builds a tree of the events that are left. It keeps the input it covers.</summary>
    public Tree ToTree()
    {
        _driver.Input.KeepsAll = true;
        return new Tree(this);
    }

    /// <summary>Goes through the events that are left.</summary>
    public Enumerator GetEnumerator() => new(Cursor);

    IEnumerator<Event> IEnumerable<Event>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Makes an object of each event that it is asked for.</summary>
    public readonly struct Enumerator : IEnumerator<Event>
    {
        private readonly Cursor _cursor;

        internal Enumerator(Cursor cursor) => _cursor = cursor;

        /// <inheritdoc/>
        public Event Current => _cursor.ToEvent();

        object IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext() => _cursor.MoveNext();

        void IEnumerator.Reset() => throw new NotSupportedException("A parse cannot go back.");

        /// <summary>Does nothing, so another loop can go on where this one stopped.</summary>
        public void Dispose()
        {
        }
    }
}
