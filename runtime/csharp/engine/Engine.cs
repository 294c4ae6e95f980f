/// <summary>The main loop: steps that fill a batch of events.</summary>
internal sealed class Engine
{
    /// <summary>In bytes, before the batch's last step.</summary>
    private const int MaxBatchSpan = 1 << 29;

    private readonly Output _output = new();
    private readonly Input _input;
    private readonly Machine _machine;
    private readonly Predictor _predictor;
    private readonly Recovery _recovery;
    private readonly FastPath _fastPath;

    private Phase _phase = Phase.Start;

    /// <summary>While stopping: the frames that still need their Exits.</summary>
    private int _owedFrames;

    /// <summary>Without a stream, the window holds the whole input.</summary>
    public Engine(RuleKind rule, Window window, Stream? stream, Options options)
    {
        _input = new Input(window, stream, _output, options.MaxBufferBytes);
        _machine = new Machine((int)rule, options, _input, _output);
        _predictor = new Predictor(_machine);
        _recovery = new Recovery(_machine, _predictor);
        _fastPath = new FastPath(_machine);
    }

    private enum Phase
    {
        Start,
        Running,
        Stopping,
        Done,
    }

    public Options Options => _machine.Options;

    public Entry[] Batch => _output.Events.Items;

    public Window Window => _input.Window;

    public Status Status { get; private set; }

    public Exception? ReadError { get; private set; }

    private bool WantsStep => _phase == Phase.Running && Status == Status.Ok && !IsBatchComplete();

    /// <summary>Replaces the batch. Its events lie from index 1 up to the one returned.</summary>
    public int FillBatch()
    {
        _output.RetireBatch();
        try
        {
            RunSteps();
        }
        catch (StopException stop)
        {
            (Status, ReadError) = (stop.Status, stop.InnerException);
        }
        catch (OutOfMemoryException)
        {
            Status = Status.NoMemory;
        }
        if (Status != Status.Ok && !_output.HasReadyEvents)
        {
            WriteStop();
        }
        return _output.Ready;
    }

    public void KeepInput() => _input.KeepsAll = true;

    /// <summary>The details of the batch's next Error.</summary>
    public Fault NextFault() => _output.Faults.Dequeue();

    private void RunSteps()
    {
        if (_phase == Phase.Start)
        {
            _phase = Phase.Running;
            _output.BeginAt(_input.SkipByteOrderMark());
            _machine.Lookahead.Clear();
        }
        while (WantsStep)
        {
            if (!_recovery.IsDropping)
            {
                _fastPath.Run();
            }
            if (WantsStep)
            {
                TakeStep();
            }
        }
    }

    /// <summary>The stream is never read while an event is ready.</summary>
    private bool IsBatchComplete()
    {
        if (!_output.HasReadyEvents)
        {
            return false;
        }
        bool mayRead = !_input.IsWhole && Moves.ForcedReturn(_machine.State) == Moves.None;
        return mayRead
            || _output.Events.Count >= Output.BatchSize
            || _output.Offset - _output.Start > MaxBatchSpan;
    }

    /// <summary>
    /// Takes a token, leaves a rule that has no more to take, or repairs an error.
    /// </summary>
    private void TakeStep()
    {
        int forced = Moves.ForcedReturn(_machine.State);
        if (_recovery.IsDropping)
        {
            _recovery.ContinueDeletion();
        }
        else if (forced != Moves.None)
        {
            _machine.StartPlan();
            _machine.PlanMove(forced);
            _machine.CommitReturns();
        }
        else if (!_predictor.PlanToken())
        {
            _recovery.Recover();
        }
        else if (_machine.CommitToken() == Kinds.Eof)
        {
            _phase = Phase.Done;
        }
    }

    /// <summary>Writes the Error of a stop, then the owed Exits, in room that is there.</summary>
    private void WriteStop()
    {
        _output.DropHeldEvents();
        if (_phase != Phase.Stopping)
        {
            _phase = Phase.Stopping;
            _owedFrames = _machine.CountVisibleFrames();
            _output.Faults.Enqueue(new Fault(Messages.OfStop(Status), _output.Hold));
            _output.Events.AddMark(Code.Error);
        }
        while (_owedFrames > 0 && _output.Events.Count < Output.BatchSize)
        {
            if (_machine.RuleOfFrame(--_owedFrames) is int rule)
            {
                _output.Events.AddMark(Code.Of(EventTag.Exit, rule));
            }
        }
        _output.Ready = _output.Events.Count;
    }
}
