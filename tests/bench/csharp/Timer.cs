using System;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Runtime.InteropServices;

/// <summary>A contestant, whose first argument names the consumer: see race.py.</summary>
internal static class Timer
{
    /// <summary>
    /// The JIT has not done its work before so many passes, however busy the machine.
    /// </summary>
    private const int MinPasses = 40;
    private const int ThreadCpuClock = 3;

    private static void Main(string[] arguments)
    {
        Predicate<byte[]> parse = Consumers.Named(arguments[0]);
        double seconds = double.Parse(arguments[1], CultureInfo.InvariantCulture);
        string[] paths = arguments[2..];
        byte[][] files = [.. paths.Select(File.ReadAllBytes)];
        foreach (string path in paths.Where((_, index) => !parse(files[index])))
        {
            Console.WriteLine($"rejected {path}");
        }
        double best = seconds > 0 ? QuickestPass(files, parse, seconds) : 0;
        Console.WriteLine(best.ToString(CultureInfo.InvariantCulture));
    }

    private static double QuickestPass(byte[][] files, Predicate<byte[]> parse, double seconds)
    {
        double best = double.MaxValue;
        double end = CpuSeconds() + seconds;
        for (int passes = 0; passes < MinPasses || CpuSeconds() < end; passes++)
        {
            double start = CpuSeconds();
            Array.TrueForAll(files, parse);
            best = Math.Min(best, CpuSeconds() - start);
        }
        return best;
    }

    private static double CpuSeconds() => GetTime(ThreadCpuClock, out TimeSpec time) == 0
        ? time.Seconds + time.Nanoseconds / 1e9
        : throw new PlatformNotSupportedException("there is no clock of a thread's CPU time");

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int GetTime(int clock, out TimeSpec time);

    private readonly record struct TimeSpec(nint Seconds, nint Nanoseconds);
}
