/** Ends a parse early. The step that throws it has no effect that can be seen. */
final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    final Status status;

    Stop(Status status) {
        this(status, null);
    }

    Stop(Status status, IOException cause) {
        super(status.name(), cause, false, false);
        this.status = status;
    }
}
