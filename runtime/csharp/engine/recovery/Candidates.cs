/// <summary>Drop some tokens, and insert the way to a site.</summary>
internal readonly record struct Repair(int Site, int Dropped);

/// <summary>Picks a repair by running each, silently, over the tokens that come after it.</summary>
internal sealed class Candidates(Sites sites, Resumption resumption, Rehearsal rehearsal)
{
    /// <summary>Tokens, dropped or taken, after which a candidate has survived.</summary>
    private const int FirstHorizon = 8;

    // While the survivors differ, they run this much further, up to the last horizon.
    private const int HorizonGrowth = 8;
    private const int LastHorizon = 4096;

    private const int MaxSites = 512;
    private const int MaxSurvivors = 8;

    private readonly List<Run> _survivors = [];

    /// <summary>The furthest of those that did not survive.</summary>
    private Run? _bestFailed;

    /// <summary>Null if no repair lets the parse go on.</summary>
    public Repair? FindRepair()
    {
        ForgetRuns();
        ConsiderSimpleRepairs();
        if (_survivors.Count == 0 && sites.HasCredit)
        {
            ConsiderLongerInsertions();
        }
        RaceSurvivors();
        return _survivors.Count > 0 ? _survivors[0].Repair : _bestFailed?.Repair;
    }

    /// <summary>The first site along the shortest ending from which the parse goes on.</summary>
    public int? FindFittingEnding()
    {
        for (int site = Sites.Root; site <= sites.EndingCount; site++)
        {
            if (rehearsal.Try(new Repair(site, 0), Rehearsal.MinTaken).Survived)
            {
                return site;
            }
        }
        return null;
    }

    private void ForgetRuns()
    {
        _survivors.Clear();
        _bestFailed = null;
    }

    /// <summary>
    /// Best first: insert a token, delete one, replace one, end rules, delete more.
    /// </summary>
    private void ConsiderSimpleRepairs()
    {
        int firstInsertion = sites.Count;
        sites.AddInsertionSites(Sites.Root);
        Consider(firstInsertion, sites.Count, 0);
        Consider(Sites.Root, Sites.Root + 1, 1);
        Consider(firstInsertion, sites.Count, 1);
        Consider(Sites.Root + 1, firstInsertion, 0);
        for (int dropped = 2; dropped <= Resumption.MaxDropped; dropped++)
        {
            Consider(Sites.Root, Sites.Root + 1, dropped);
        }
    }

    /// <summary>
    /// Tokens that are taken stay taken, so an opener that is missed some way back can only be
    /// made up for by several insertions here. They are searched breadth first.
    /// </summary>
    private void ConsiderLongerInsertions()
    {
        int parent = sites.EndingCount + 1;
        for (; parent < sites.Count && sites.Count < MaxSites; parent++)
        {
            int first = sites.Count;
            sites.AddInsertionSites(parent);
            Consider(first, sites.Count, 0);
        }
    }

    /// <summary>
    /// A repair that leaves one rule too few open does well for a long time, and then turns the
    /// rest of the input into Garbage.
    /// </summary>
    private void RaceSurvivors()
    {
        int horizon = FirstHorizon;
        while (_survivors.Count > 1 && horizon < LastHorizon && sites.HasCredit)
        {
            Run[] runners = [.. _survivors];
            horizon *= HorizonGrowth;
            ForgetRuns();
            foreach (Run runner in runners)
            {
                Judge(runner.Repair, horizon);
            }
        }
    }

    /// <summary>
    /// Considers dropping so many tokens, and going to each site of [first, end).
    /// </summary>
    private void Consider(int first, int end, int dropped)
    {
        for (int site = first; site < end && dropped <= resumption.Droppable; site++)
        {
            if (_survivors.Count > 0 && !sites.HasCredit)
            {
                return;
            }
            Judge(new Repair(site, dropped), FirstHorizon);
        }
    }

    /// <summary>Of repairs that have come to the same place, the first is as good as any.</summary>
    private void Judge(Repair repair, int horizon)
    {
        Run run = rehearsal.Try(repair, horizon);
        if (run.Survived)
        {
            if (_survivors.Count < MaxSurvivors && !_survivors.Exists(run.EndsLike))
            {
                _survivors.Add(run);
            }
        }
        else if (run.Taken >= Rehearsal.MinTaken && run.Reach > (_bestFailed?.Reach ?? 0))
        {
            _bestFailed = run;
        }
    }
}
