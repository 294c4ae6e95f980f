/** The bytes on which a state of the lexer leads to itself. They are passed eight at a time. */
final class Run {
    private static final VarHandle WORDS =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long LOW_BITS = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    /** The ASCII bytes [first, end). */
    private record Range(int first, int end) {}

    // Three ranges. Adding a bound to a word sets the high bit of each byte that reaches it.
    private final long first1;
    private final long end1;
    private final long first2;
    private final long end2;
    private final long first3;
    private final long end3;

    private Run(Range one, Range two, Range three) {
        first1 = bound(one.first);
        end1 = bound(one.end);
        first2 = bound(two.first);
        end2 = bound(two.end);
        first3 = bound(three.first);
        end3 = bound(three.end);
    }

    /** The widest ranges of a state's loop, or null. Other bytes take a step of their own. */
    static Run of(int state) {
        List<Range> ranges = new ArrayList<>();
        for (int first = 0, end = 0; first < Dfa.ASCII_COUNT; first = ++end) {
            while (end < Dfa.ASCII_COUNT && Dfa.step(state, end) == state) {
                end++;
            }
            if (end > first) {
                ranges.add(new Range(first, end));
            }
        }
        if (ranges.isEmpty()) {
            return null;
        }
        ranges.sort((one, other) -> (other.end - other.first) - (one.end - one.first));
        return new Run(ranges.get(0), ranges.get(1 % ranges.size()), ranges.get(2 % ranges.size()));
    }

    /** Passes as much of the run as lies in whole words before the limit. */
    int pass(byte[] bytes, int start, int limit) {
        int at = start;
        while (at <= limit - Long.BYTES) {
            long others = othersIn((long) WORDS.get(bytes, at));
            if (others != 0) {
                return at + (Long.numberOfTrailingZeros(others) >>> 3);
            }
            at += Long.BYTES;
        }
        return at;
    }

    /** A byte that is not ASCII may carry into the later ones, but only the first flag counts. */
    private long othersIn(long word) {
        long inside = (word + first1) ^ (word + end1);
        inside |= (word + first2) ^ (word + end2);
        inside |= (word + first3) ^ (word + end3);
        return (~inside | word) & HIGH_BITS;
    }

    private static long bound(int value) {
        return (Dfa.ASCII_COUNT - value) * LOW_BITS;
    }
}
