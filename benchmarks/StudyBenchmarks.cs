using System.Diagnostics;
using static Lupine.Benchmarks.Timing;

namespace Lupine.Benchmarks;

internal static class StudyBenchmarks
{
    public static Table Overhead() =>
        new(
            "",
            "ns per evaluation on the sphere: runs alone, and inside a study that records and stores their curves.",
            ["Recipe", "Alone", "Study", "ratio", "Two workers", "speed-up"],
            [
                .. new[] { ("GWO", 690), ("CDL-DGWO", 150) }.Select(entry =>
                {
                    var (name, runs) = entry;
                    using var study = Open([name], ["classic/f1"], 30_000, runs);
                    void Alone() =>
                        Enumerable
                            .Range(1, runs)
                            .ToList()
                            .ForEach(run => study.Recipes[0].Solve(study.Problems[0].Problem, new SolveOptions { Budget = 30_000, Run = run }));
                    double InStudy(int workers) =>
                        Nanoseconds(
                            () =>
                                InFolder(folder =>
                                {
                                    using var store = new Store(Path.Combine(folder, Store.FileName));
                                    new Runner(workers, CancellationToken.None).Complete(study, store, Shard.Whole);
                                }),
                            30_000L * runs,
                            4);
                    double alone = Nanoseconds(Alone, 30_000L * runs, 4),
                        one = InStudy(1),
                        two = InStudy(2);
                    return (Cell[])[name, Show(alone), Show(one), Show(one / alone, 2), Show(two), Show(one / two, 2)];
                }),
            ]);

    /// <summary>The shards hold copies of one real run, since making a million would only measure the optimizer.</summary>
    public static Table Merge()
    {
        const int Shards = 100;
        using var study = Open(["GWO", "PSO", "DE", "WOA", "SSA"], [.. Enumerable.Range(1, 20).Select(number => $"classic/f{number}")], 30_000, 10_000);
        var manifest = study.Manifest;
        var records = manifest.Pairs().ToDictionary(pair => pair, pair => study.JobFor(pair, 1).Execute(CancellationToken.None)!);
        var rows = new List<Cell[]>();
        void Time(string step, Action action)
        {
            var clock = Stopwatch.StartNew();
            action();
            rows.Add([step, Show(clock.Elapsed.TotalSeconds, 2)]);
        }

        InFolder(folder =>
        {
            Time("Choosing one shard's runs", () => _ = new Shard(1, Shards).Runs(manifest).Count());
            foreach (var shard in Enumerable.Range(1, Shards).Select(number => new Shard(number, Shards)))
            {
                using var part = new Store(shard.StorePath(folder));
                part.Declare(manifest);
                foreach (var (pair, run) in shard.Runs(manifest))
                    part.Add(pair.Key, records[pair] with { Run = run });
            }
            Time("Merging", () => Merger.Merge(folder, Console.Error.WriteLine).Store.Dispose());
            using var store = new Store(Path.Combine(folder, Store.FileName));
            Time("Checking for missing runs, and runs.csv", () => _ = (Merger.DescribeMissing(store, manifest), Csv.WriteRuns(folder, store, manifest)));
            Time("Statistics and report.html", () => HtmlReport.Write(folder, store, manifest, Comparison.Of(store, manifest)));
            rows.Add(["Size of the store, MB", Show(new FileInfo(Path.Combine(folder, Store.FileName)).Length / 1e6)]);
            rows.Add(["Peak memory, MB", Show(Process.GetCurrentProcess().PeakWorkingSet64 / 1e6)]);
        });
        return new Table("", $"Seconds for a million runs with their curves, in {Shards} shards.", ["Step", "Figure"], rows);
    }

    private static Study Open(string[] algorithms, string[] problems, long budget, int runs) =>
        new(
            new StudySpec("benchmark", StudySpec.Given("", algorithms), StudySpec.Given("", problems)) { Budget = budget, Runs = runs },
            Catalog.Default,
            new ProblemOptions());

    private static void InFolder(Action<string> action)
    {
        var folder = Directory.CreateTempSubdirectory("lupine-benchmark");
        action(folder.FullName);
        folder.Delete(recursive: true);
    }
}
