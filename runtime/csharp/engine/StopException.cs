/// <summary>Ends a parse early. The step that throws it has no effect that can be seen.</summary>
[SuppressMessage("Design", "CA1032", Justification = "A stop always has a status.")]
[SuppressMessage("Design", "CA1064", Justification = "It never leaves the engine.")]
internal sealed class StopException(Status status, Exception? cause = null) : Exception(null, cause)
{
    public Status Status => status;
}
