/// <summary>Where the parser would be after some moves, which have no effect on it.</summary>
internal sealed class Configuration(Vec<int> parserStack)
{
    public Overlay Stack { get; } = new(parserStack);

    public int State { get; private set; }

    public void Reset(int parserState)
    {
        State = parserState;
        Stack.Reset();
    }

    public void CopyFrom(Configuration other)
    {
        State = other.State;
        Stack.CopyFrom(other.Stack);
    }

    public void Follow(int move)
    {
        if (Moves.Returns(move))
        {
            State = Stack.Pop();
        }
        else
        {
            State = Tables.MoveNext[move];
            Stack.Own.PushAll(Moves.Frames(move));
        }
    }
}
