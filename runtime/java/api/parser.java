// @include package.in

import java.io.IOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * One parse, as events that can be gone through once. No input makes it throw: a fault is an {@link
 * Event.Error}. A parser is for one thread at a time, and parsers share nothing that changes.
 */
public final class Parser implements Iterator<Event>, Iterable<Event> {
    private final Engine.Driver driver;
    private final Cursor cursor;

    Parser(Engine.Driver driver) {
        this.driver = driver;
        cursor = new Cursor(driver);
    }

    @Override
    public boolean hasNext() {
        return cursor.hasNext();
    }

    @Override
    public Event next() {
        if (!cursor.advance()) {
            throw new NoSuchElementException("the parse has ended");
        }
        return cursor.event();
    }

    /** Returns this parser, so that a {@code for} loop takes the events that are left. */
    @Override
    public Iterator<Event> iterator() {
        return this;
    }

    /** Returns the events that are left, as a lazy stream. */
    public Stream<Event> stream() {
        int traits = Spliterator.ORDERED | Spliterator.NONNULL;
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(this, traits), false);
    }

    /** Returns a cursor over the events that are left. */
    public Cursor cursor() {
        return cursor;
    }

    /** Builds a tree of the events that are left. It keeps the input that it covers. */
    public Tree tree() {
        driver.keepInput();
        return new Tree(this);
    }

    /** Returns why the parser stopped early, or {@link Status#OK}. */
    public Status status() {
        return driver.status();
    }

    /** Returns what the stream threw, if the status is {@link Status#READ_ERROR}. */
    public Optional<IOException> readError() {
        return driver.readError();
    }
}
