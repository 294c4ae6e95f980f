/// <summary>Finds a token, or a run of lex failures, which counts as one.</summary>
internal sealed class Matcher(Scanner scanner)
{
    /// <summary>In codepoints. A longer run counts as several tokens.</summary>
    private const int MaxFailureRun = 4096;
    private const int KeptMatches = 256;

    private Kept?[]? _kept;

    /// <summary>Recovery lexes the same input many times, so an error starts a cache.</summary>
    public void StartKeeping() => _kept ??= new Kept?[KeptMatches];

    public Match Find(int mode, long start)
    {
        if (_kept is null)
        {
            return Scan(mode, start);
        }
        ref Kept? slot = ref _kept[(start * 3 + mode) % KeptMatches];
        if (slot?.Start != start || slot.Value.Mode != mode)
        {
            slot = new Kept(mode, start, Scan(mode, start));
        }
        return slot.Value.Match;
    }

    private Match Scan(int mode, long start)
    {
        Match run = scanner.Scan(mode, start);
        for (int length = 1; run.Kind == Kinds.LexFailure && length < MaxFailureRun; length++)
        {
            Match next = scanner.Scan(mode, run.End);
            if (next.Kind != Kinds.LexFailure)
            {
                break;
            }
            run = run.Cause.IsKnown ? run with { End = next.End } : next;
        }
        return run;
    }

    private readonly record struct Kept(int Mode, long Start, Match Match);
}
