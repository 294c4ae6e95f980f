import java.util.Objects;

/** A failed check ends the program. */
final class Check {
    private Check() {}

    static void equal(Object got, Object wanted) {
        if (!Objects.equals(got, wanted)) {
            throw new AssertionError("got " + got + ", not " + wanted);
        }
    }

    static void fails(Class<? extends Exception> wanted, Runnable action) {
        try {
            action.run();
        } catch (RuntimeException error) {
            equal(error.getClass(), wanted);
            return;
        }
        throw new AssertionError("no " + wanted);
    }
}
