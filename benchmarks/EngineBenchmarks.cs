using Lupine.Strategies;
using static Lupine.Benchmarks.Timing;

namespace Lupine.Benchmarks;

internal static class EngineBenchmarks
{
    private static readonly string[] Algorithms = ["GWO", "PSO", "DE", "CMA-ES", "CDL-DGWO"];

    public static Table Peers()
    {
        double wolf = 0;
        return new Table(
            "",
            "ns per evaluation: sphere, D = 30, population 30, 30,000 evaluations, one thread. Debian's pagmo is 2 to 5 times slower than one built with -O3 -march=native.",
            ["Recipe", "Lupine", "Debian's pagmo", "ratio", "Native pagmo", "ratio", "Over our GWO", "Bytes per generation"],
            [
                .. Algorithms.Select(name =>
                {
                    double ours = Solve(name, 30, 30, 30_000, seconds: 3);
                    wolf = name == "GWO" ? ours : wolf;
                    var (debian, native) = name == "CDL-DGWO" ? (double.NaN, double.NaN) : (Peer("PAGMO_DEBIAN", name), Peer("PAGMO_NATIVE", name));
                    return (Cell[])
                        [
                            name,
                            Show(ours),
                            Show(debian),
                            Show(debian / ours, 1),
                            Show(native),
                            Show(native / ours, 1),
                            Show(ours / wolf, 1),
                            Show((Bytes(name, 60_000) - Bytes(name, 30_000)) / 1000.0),
                        ];
                }),
            ]);
    }

    public static Table Eigen()
    {
        var random = new RandomStream(1);
        PointSet[] samples = [.. Enumerable.Range(0, 200).Select(_ => new PointSet(18, 30))];
        foreach (var row in samples.SelectMany(sample => Enumerable.Range(0, 18).Select(i => sample[i])))
        {
            foreach (ref double value in row.Values)
                value = random.Normal();
        }
        var work = new PointSet(18, 30);
        return new Table("", "µs for the full basis of 18 points at D = 30.", ["Solver", "µs"], [.. Enum.GetValues<EigenSolver>().Select(solver =>
        {
            var axes = new PrincipalAxes(18, 30, 0, solver);
            double time = Nanoseconds(() => Array.ForEach(samples, sample =>
            {
                sample.Flat.CopyTo(work.Flat);
                axes.Fit(work, 18);
            }), samples.Length, 2);
            return (Cell[])[solver.ToString(), Show(time / 1000, 1)];
        })]);
    }

    public static Table Cec()
    {
        const int Size = 32, Batches = 100;
        var options = new ProblemOptions
        {
            Dimension = 30,
            DataDirectory = Environment.GetEnvironmentVariable("LUPINE_DATA") ?? new ProblemOptions().DataDirectory,
        };
        var points = new PointSet(Size, 30);
        var batch = new Batch(Size, 0, new RandomStream(1));
        for (int i = 0; i < Size * 30; i++)
            points[i / 30].Values[i % 30] = 200 * batch.Random.Uniform() - 100;
        return new Table(
            "",
            "ns per evaluation over the 29 functions of CEC2017 at D = 30.",
            ["Batch", "Mean", "Geometric mean", "Slowest"],
            [
                .. new[] { Size, 15, 1 }.Select(count =>
                {
                    batch.Begin(points, count, CancellationToken.None);
                    double[] times =
                    [
                        .. Catalog
                            .Default.Suite("cec2017")
                            .Select(name => Catalog.Default.GetProblem(name, options))
                            .Select(problem =>
                                Nanoseconds(
                                    () =>
                                    {
                                        for (int i = 0; i < Batches; i++)
                                            problem.Evaluate(batch);
                                    },
                                    Batches * count,
                                    count == Size ? 0.4 : 0.1)),
                    ];
                    return (Cell[])[Numbers.Whole(count), Show(times.Average()), Show(Math.Exp(times.Average(Math.Log))), Show(times.Max())];
                }),
            ]);
    }

    public static Table Scale()
    {
        (int Dimension, int Population)[] sizes = [(30, 30), (300, 30), (1000, 30), (30, 300)];
        return new Table(
            "",
            "ns per evaluation (and MB allocated in a run) on the sphere.",
            ["Recipe", .. sizes.Select(size => $"D {size.Dimension}, N {size.Population}")],
            [
                .. Algorithms.Select(name =>
                    (Cell[])
                        [
                            name,
                            .. sizes.Select(size => new Cell(
                                $"{Show(Solve(name, size.Dimension, size.Population, 6000, 1)).Text} ({Show(Bytes(name, 6000, size.Dimension, size.Population) / 1e6, 2).Text})")),
                        ]),
            ]);
    }

    public static double Solve(string name, int dimension, int population, long budget, double seconds) =>
        Nanoseconds(Job(name, dimension, population, budget), budget, seconds);

    private static long Bytes(string name, long budget, int dimension = 30, int population = 30)
    {
        var job = Job(name, dimension, population, budget);
        long before = GC.GetAllocatedBytesForCurrentThread();
        job();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static Action Job(string name, int dimension, int population, long budget)
    {
        var recipe = Catalog.Default.ParseRecipe($$"""{ "Extends": "{{name}}", "Population": {{population}} }""");
        var problem = Catalog.Default.GetProblem("classic/f1", new ProblemOptions { Dimension = dimension });
        int run = 0;
        return () => recipe.Solve(problem, new SolveOptions { Budget = budget, Run = ++run });
    }
}
