namespace Lupine.Studies;

/// <summary>What the figures of one problem show: quartiles of each algorithm's curves on one grid, its final values and its best run.</summary>
internal sealed class ProblemView
{
    private const int GridSize = 50, CurveLimit = 1000;

    public ProblemView(Store store, Manifest manifest, int index)
    {
        (Problem, Label) = (manifest.Problems[index], manifest.Label(manifest.Problems[index]));
        Grid = [.. Enumerable.Range(0, GridSize + 1).Select(step => Math.Max(1, manifest.Budget * Math.Max(4 * step, 1) / (4 * GridSize))).Distinct()];
        for (int a = 0; a < manifest.Algorithms.Length; a++)
        {
            RunRecord[] runs = [.. store.Read(manifest.Key(a, index), 1, manifest.Runs).Where(record => record.Failure is null)];
            RunDetail[] details =
            [
                .. store
                    .Read(manifest.Key(a, index), 1, Math.Min(manifest.Runs, CurveLimit), withDetail: true)
                    .Select(record => record.Detail)
                    .OfType<RunDetail>(),
            ];
            int? best = runs.MinBy(record => (record.Violation, Problem.Outcome(record).Value))?.Run;
            Algorithms.Add(
                new AlgorithmView(
                    manifest.Algorithms[a].Name,
                    Quartiles(
                        details,
                        detail => detail.Convergence,
                        Problem.Plotted,
                        Problem is { Maximize: true, Optimum: null } ? double.NegativeInfinity : double.PositiveInfinity),
                    Quartiles(details, detail => detail.Diversity, value => value, double.PositiveInfinity),
                    [.. runs.Where(record => record.IsFeasible).Select(record => Problem.Plotted(record.Value)).Order()],
                    best is { } run ? store.Read(manifest.Key(a, index), run, run, withDetail: true).Single() : null));
        }
    }

    public ProblemInfo Problem { get; }

    public string Label { get; }

    public long[] Grid { get; }

    public List<AlgorithmView> Algorithms { get; } = [];

    public string Quantity => Problem.Optimum is null ? "value" : "error";

    /// <summary>Each algorithm's best design with the slack of every constraint. An infeasible one is marked as no solution.</summary>
    public Table Designs()
    {
        Cell[] Row(string name, Func<RunRecord, Cell> cell) => [name, .. Algorithms.Select(algorithm => algorithm.Best is { } best ? cell(best) : "-")];
        double top = Algorithms
            .Select(algorithm => algorithm.Best)
            .Where(best => best?.IsFeasible == true)
            .Select(best => Problem.Outcome(best!).Value)
            .DefaultIfEmpty()
            .Min();
        return new Table(
            $"design-{Label}",
            $"Best designs for {Label}. A negative slack is a broken constraint.",
            ["", .. Algorithms.Select(algorithm => algorithm.Name)],
            [
                Row("value", best => best.IsFeasible ? Cell.Of(best.Value, 10, Problem.Outcome(best).Value == top) : "no solution"),
                .. Problem.Variables.Select(
                    (variable, j) =>
                        Row(variable.Name, best =>
                            variable.Choices.Length > 0 ? variable.Choices[(int)best.Detail!.X[j]] : Cell.Of(best.Detail!.X[j], 8))),
                .. Problem.Constraints.Select(
                    (constraint, k) => Row($"slack: {constraint.Name}", best => Cell.Of(constraint.Slack(best.Detail!.Constraints[k]), 3))),
            ]);
    }

    /// <summary>A run that has no point yet counts as the worst, so a quartile exists only once enough runs have one.</summary>
    private Quartiles[] Quartiles(RunDetail[] runs, Func<RunDetail, IReadOnlyList<CurvePoint>> curve, Func<double, double> shown, double absent) =>
        runs.Length == 0
            ? []
            :
            [
                .. Grid.Select(evaluations =>
                {
                    double[] values =
                    [
                        .. runs.Select(run =>
                                curve(run).LastOrDefault(point => point.Evaluations <= evaluations) is { Evaluations: > 0 } last
                                    ? shown(last.Value)
                                    : absent)
                            .Order(),
                    ];
                    return new Quartiles(Sample.Quantile(values, 0.25), Sample.Quantile(values, 0.5), Sample.Quantile(values, 0.75));
                }),
            ];
}

internal readonly record struct Quartiles(double Lower, double Median, double Upper);

internal sealed record AlgorithmView(string Name, Quartiles[] Convergence, Quartiles[] Diversity, double[] Finals, RunRecord? Best);
