/// <summary>
/// The parser just after its latest step, and the plan for the next. A plan is committed whole, or
/// the parser stops and none of it is seen.
/// </summary>
internal sealed class Machine
{
    private readonly Vec<int> _plan = new();

    public Machine(int rule, Options options, Input input, Output output)
    {
        Options = options;
        Input = input;
        Output = output;
        Matcher = new Matcher(new Scanner(input, output, DeadEnds));
        Lookahead = new Lookahead(Matcher, output, Modes);
        Planned = new Configuration(Stack);
        State = Tables.RuleState[rule];
        int mode = options.StartMode == 0 ? Tables.RuleMode[rule] : (int)options.StartMode;
        if (mode != 0)
        {
            Modes.Push(mode);
        }
    }

    public Options Options { get; }

    public Input Input { get; }

    public Output Output { get; }

    public DeadEnds DeadEnds { get; } = new();

    public Matcher Matcher { get; }

    public Lookahead Lookahead { get; }

    /// <summary>The states to return to.</summary>
    public Vec<int> Stack { get; } = new();

    /// <summary>The modes that are pushed on the default mode.</summary>
    public Vec<int> Modes { get; } = new();

    public int State { get; set; }

    /// <summary>Where the moves of the step under way lead.</summary>
    public Configuration Planned { get; }

    public int PlannedMoves => _plan.Count;

    public void StartPlan()
    {
        Planned.Reset(State);
        _plan.Count = 0;
    }

    public void PlanMove(int move)
    {
        _plan.Push(move);
        Planned.Follow(move);
    }

    /// <summary>Carries out a plan that takes no token.</summary>
    public void CommitReturns() => Commit(default, null);

    /// <summary>Carries out a plan that takes the next token, and returns its kind.</summary>
    public int CommitToken()
    {
        Token token = Lookahead.Peek(0);
        Commit(token, token.IsEof ? null : EventTag.Token);
        Lookahead.Shift();
        return token.Kind;
    }

    /// <summary>Carries out the plan. Its token shows as a Token, as an Error, or not.</summary>
    public void Commit(in Token token, EventTag? shown)
    {
        Kinds.ApplyModeActions(token.Kind, Modes);
        if (Math.Max(Planned.Stack.Depth, Modes.Count) > Options.MaxDepth)
        {
            throw new StopException(Status.DepthLimit);
        }
        Stack.Reserve(Planned.Stack.Own.Count);
        WritePlan(token, shown);
        Output.Publish();
        State = Planned.State;
        Planned.Stack.Commit();
    }

    /// <summary>The public rule that a frame belongs to. The state lies on top of them.</summary>
    public int? RuleOfFrame(int frame)
    {
        int rule = Tables.StateRule[frame < Stack.Count ? Stack.Items[frame] : State];
        return rule == 0 ? null : rule - 1;
    }

    /// <summary>The frames whose Enters have been handed out.</summary>
    public int CountVisibleFrames()
    {
        // @if left
        for (int frame = 0; frame <= Stack.Count; frame++)
        {
            if (RuleOfFrame(frame) is int rule && Wraps.IsLeftRule(rule))
            {
                return frame;
            }
        }
        // @end
        return Stack.Count + 1;
    }

    private void WritePlan(in Token token, EventTag? shown)
    {
        int firstMark = Output.Events.Count;
        foreach (int move in _plan.AsSpan())
        {
            foreach (Code step in Moves.Steps(move))
            {
                if (step.Tag == EventTag.Token)
                {
                    Lookahead.WriteTrivia(token.TriviaEnd, firstMark);
                    WriteToken(token, shown, step);
                }
                else
                {
                    Output.Events.AddMark(step);
                }
            }
        }
    }

    private void WriteToken(in Token token, EventTag? shown, Code step)
    {
        if (shown == EventTag.Token)
        {
            Output.Events.Add(step.WithKind(token.Kind), token.End);
        }
        else if (shown == EventTag.Error)
        {
            Output.Events.AddMark(Code.Error);
        }
    }
}
