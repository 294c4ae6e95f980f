import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Makes a contestant of a function that parses a file's bytes: see race.py. */
final class Timer {
    /** The JIT compiler has not done its work before so many passes, however busy the machine. */
    private static final int MIN_PASSES = 20;

    /** But a slow parser gets only so much more time for them. */
    private static final double GRACE_SECONDS = 8;

    /** What parsers add to, so that their work cannot be left out. */
    static long checksum;

    private Timer() {}

    static void run(String[] arguments, Predicate<byte[]> parse) throws IOException {
        double seconds = Double.parseDouble(arguments[0]);
        List<byte[]> files = new ArrayList<>();
        for (String path : List.of(arguments).subList(1, arguments.length)) {
            files.add(Files.readAllBytes(Path.of(path)));
            double start = cpuSeconds();
            if (!parse.test(files.get(files.size() - 1))) {
                System.out.println("rejected " + path);
            }
            if (files.size() == 1) {
                System.out.println("first " + (cpuSeconds() - start));
            }
        }
        System.out.println(seconds > 0 ? quickestPass(files, parse, seconds) : 0);
    }

    private static double quickestPass(
            List<byte[]> files, Predicate<byte[]> parse, double seconds) {
        double best = Double.MAX_VALUE;
        double end = cpuSeconds() + seconds;
        for (int passes = 0; cpuSeconds() < end + (passes < MIN_PASSES ? GRACE_SECONDS : 0);
                passes++) {
            double start = cpuSeconds();
            files.forEach(parse::test);
            best = Math.min(best, cpuSeconds() - start);
        }
        return best;
    }

    private static double cpuSeconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }
}
