/// <summary>Runs the fast path and the engine in turn, for a batch of events at a time.</summary>
internal sealed class Driver
{
    /// <summary>For what the last token of a batch usually adds.</summary>
    private const int SpareEvents = 128;

    private readonly Engine _engine;
    private readonly FastPath _fastPath;

    /// <summary>The count of events in the latest batch.</summary>
    private int _ready;

    public Driver(RuleKind rule, Input input, Options options)
    {
        Input = input;
        Options = options;
        _engine = new Engine(input, Events);
        var settings = new Settings(
            (int)options.StartMode, options.MaxDepth, options.MaxBufferBytes, options.Interactive);
        _engine.Open((int)rule, settings);
        // @if trials
        _engine.SetWindow(options.MaxBacktrackTokens);
        // @end
        // @if engine_fast_path
        _fastPath = new FastPath();
        // @else
        _fastPath = new FastPath(_engine);
        // @end
    }

    public Input Input { get; }

    public Events Events { get; } = new(1 + BatchSize + SpareEvents);

    public Options Options { get; }

    public Status Status => (Status)_engine.Status();

    /// <summary>Replaces the batch, and returns its count of events: 0 at the end.</summary>
    public int FillBatch()
    {
        if (_ready > 0)
        {
            _engine.RetireBatch();
            Events.Retire(_ready, _engine.Machine.Output.Start);
        }
        try
        {
            Work();
        }
        catch (OutOfMemoryException)
        {
            _engine.SetStatus(StatusNoMemory);
        }
        _ready = _engine.EndBatch();
        return _ready;
    }

    private void Work()
    {
        if (_engine.Phase == PhaseStart && _engine.WantsWork())
        {
            Begin();
        }
        while (_engine.WantsWork())
        {
            // @if engine_fast_path
            _fastPath.Advance(_engine);
            // @else
            _fastPath.Advance();
            // @end
        }
    }

    /// <summary>The engine's first advance only reads the byte-order mark.</summary>
    private void Begin()
    {
        _engine.Advance();
        long start = _engine.Machine.Output.Start;
        if (start > 0)
        {
            Input.SkipByteOrderMark(start);
            Events.Retire(0, start);
        }
    }
}
