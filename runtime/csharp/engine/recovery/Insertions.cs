/// <summary>
/// Carries out the insertions of a repair. Each has an Error of its own, but is silent where it
/// stands in the place of dropped tokens.
/// </summary>
internal sealed class Insertions(Machine machine, Resumption resumption)
{
    public void InsertWay(Stack<Site> way, bool isSilent)
    {
        foreach (Site site in way)
        {
            PlanEndingMoves(site.EndingMoves);
            Insert(site.Repair, isSilent);
        }
    }

    /// <summary>At the end of input the open rules are ended, some at a time.</summary>
    public void InsertEnding(bool isSilent)
    {
        for (int i = 0; i < Sites.MaxEnding; i++)
        {
            PlanEndingMoves();
            if (machine.Planned.State == Moves.EndState)
            {
                machine.CommitReturns();
                return;
            }
            Insert(Tables.StateEnding[machine.Planned.State], isSilent);
        }
    }

    /// <summary>Plans the moves of the shortest ending that take no token, up to a limit.</summary>
    public void PlanEndingMoves(int limit = int.MaxValue)
    {
        machine.StartPlan();
        while (machine.PlannedMoves < limit && !Moves.NeedsToken(machine.Planned.State))
        {
            machine.PlanMove(Moves.Ending(machine.Planned.State));
        }
    }

    private void Insert(int repair, bool isSilent)
    {
        if (!isSilent)
        {
            string message = Messages.Expected(Tables.RepairPhrase[repair]);
            machine.Output.Faults.Enqueue(new Fault(message, resumption.After(0)));
        }
        machine.PlanMove(Tables.RepairMove[repair]);
        int kind = Tables.RepairToken[repair];
        var token = new Token { Kind = kind, TriviaEnd = resumption.KeptTrivia };
        machine.Commit(token, isSilent ? null : EventTag.Error);
    }
}
