/// <summary>
/// From its parent: moves of the shortest ending that take no token, then a repair.
/// </summary>
internal readonly record struct Site(int Parent, int EndingMoves, int Repair);

/// <summary>A state that the parser can get to with no token.</summary>
internal readonly record struct Link(int State, int EndingMoves);

/// <summary>
/// The places that a repair can get to by inserting tokens. A repair is a list of moves, and is
/// never predicted again: a greedy loop could swallow its insertions for ever.
/// </summary>
internal sealed class Sites(Machine machine)
{
    /// <summary>No insertion.</summary>
    public const int Root = 0;

    /// <summary>Tokens of the shortest ending that one repair inserts.</summary>
    public const int MaxEnding = 32;

    private const int MaxLinks = 16;
    private const int FreeEffort = 2_000_000;
    private const int EffortPerByte = 1;

    private readonly List<Site> _sites = [];
    private readonly List<Link> _links = [];
    private readonly Stack<Site> _way = new();
    private int _current;

    /// <summary>The parser at the site that was last gone to.</summary>
    public Configuration Here { get; } = new(machine.Stack);

    /// <summary>Its modes there.</summary>
    public Overlay Modes { get; } = new(machine.Modes);

    /// <summary>Whether the way there has a mode action.</summary>
    public bool ChangesModes { get; private set; }

    public int Count => _sites.Count;

    /// <summary>Sites 1 up to this one lie along the shortest ending.</summary>
    public int EndingCount { get; private set; }

    /// <summary>For one token, while this error is repaired.</summary>
    public int MoveLimit { get; set; }

    /// <summary>The work spent on recovery. Every target counts it in the same way.</summary>
    public long Effort { get; set; }

    /// <summary>Costly searches stop when effort outgrows the input, to stay linear.</summary>
    public bool HasCredit => Effort < FreeEffort + machine.Output.Offset * EffortPerByte;

    /// <summary>
    /// Begins anew: the root, then a site after each token of the shortest ending.
    /// </summary>
    public void AddEndingSites()
    {
        _sites.Clear();
        _sites.Add(default);
        GoToRoot();
        for (EndingCount = 0; EndingCount < MaxEnding; EndingCount++)
        {
            (int state, int endingMoves) = FindLinks(EndingCount)[^1];
            if (state == Moves.EndState || !Moves.NeedsToken(state))
            {
                return;
            }
            _sites.Add(new Site(EndingCount, endingMoves, Tables.StateEnding[state]));
        }
    }

    /// <summary>
    /// Adds a site for each token that can be inserted at one. What an outer rule wants comes
    /// first: a missing comma is likelier than a missing operator.
    /// </summary>
    public void AddInsertionSites(int parent)
    {
        List<Link> links = FindLinks(parent);
        for (int i = links.Count - 1; i >= 0; i--)
        {
            (int state, int endingMoves) = links[i];
            int end = Tables.StateRepairs[state + 1];
            for (int repair = Tables.StateRepairs[state]; repair < end; repair++)
            {
                _sites.Add(new Site(parent, endingMoves, repair));
            }
        }
    }

    /// <summary>
    /// The states that can take a token at a site, innermost first, until the next call. The last
    /// is the first one that needs a token, unless the limit on moves comes before it.
    /// </summary>
    public List<Link> FindLinks(int site)
    {
        GoTo(site);
        Configuration walker = machine.Planned;
        walker.CopyFrom(Here);
        _links.Clear();
        int moves = 0;
        for (; !Moves.NeedsToken(walker.State) && moves < MoveLimit; moves++)
        {
            if (_links.Count + 1 < MaxLinks && IsNewLink(walker.State))
            {
                _links.Add(new Link(walker.State, moves));
            }
            walker.Follow(Moves.Ending(walker.State));
        }
        _links.Add(new Link(walker.State, moves));
        Effort += moves;
        return _links;
    }

    /// <summary>The sites on the way from the root to one, until the next call.</summary>
    public Stack<Site> WayTo(int site)
    {
        TraceWay(site, Root);
        return _way;
    }

    public void GoTo(int site)
    {
        if (TraceWay(site, _current) == Root)
        {
            GoToRoot();
        }
        while (_way.TryPop(out Site next))
        {
            Enter(next);
        }
        _current = site;
    }

    /// <summary>Of a state that comes twice, the inner one counts.</summary>
    private bool IsNewLink(int state) =>
        Tables.StateExpects[state] != Tables.StateExpects[state + 1]
        && !_links.Exists(link => link.State == state);

    /// <summary>Lists the sites back to a start, or else to the root. Returns which.</summary>
    private int TraceWay(int site, int start)
    {
        _way.Clear();
        for (; site != start && site != Root; site = _sites[site].Parent)
        {
            _way.Push(_sites[site]);
        }
        return site;
    }

    private void GoToRoot()
    {
        Here.Reset(machine.State);
        Modes.Reset();
        ChangesModes = false;
        _current = Root;
    }

    private void Enter(Site site)
    {
        for (int i = 0; i < site.EndingMoves; i++)
        {
            Here.Follow(Moves.Ending(Here.State));
        }
        Here.Follow(Tables.RepairMove[site.Repair]);
        int kind = Tables.RepairToken[site.Repair];
        Kinds.ApplyModeActions(kind, Modes);
        ChangesModes |= Kinds.IsModal(kind);
    }
}
