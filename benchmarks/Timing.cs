using System.Diagnostics;
using System.Globalization;

namespace Lupine.Benchmarks;

/// <summary>The same rule times Lupine and its peers: the fastest of several warm repeats, since interference only ever adds time.</summary>
internal static class Timing
{
    public static double Nanoseconds(Action action, long operations, double seconds = 1)
    {
        double best = double.MaxValue;
        var total = Stopwatch.StartNew();
        for (int repeat = 0; repeat < 2 || total.Elapsed.TotalSeconds < seconds; repeat++)
        {
            long start = Stopwatch.GetTimestamp();
            action();
            best = Math.Min(best, Stopwatch.GetElapsedTime(start).TotalNanoseconds / operations);
        }
        return best;
    }

    /// <summary>What the driver named by an environment variable prints; NaN if there is none.</summary>
    public static double Peer(string variable, string argument)
    {
        if (Environment.GetEnvironmentVariable(variable) is not { } driver)
            return double.NaN;
        using var process = Process.Start(new ProcessStartInfo(driver, [argument]) { RedirectStandardOutput = true })!;
        return double.Parse(process.StandardOutput.ReadToEnd(), CultureInfo.InvariantCulture);
    }

    public static Cell Show(double value, int decimals = 0) => double.IsFinite(value) ? Numbers.Fixed(value, decimals) : "-";
}
