namespace Lupine.Studies;

/// <summary>The tables of a comparison.</summary>
internal static class ComparisonTables
{
    public static Table Means(this Comparison comparison) =>
        comparison.ByProblem(
            "means",
            "Mean ± standard deviation of the final value over the feasible runs. The best of each row is marked; more feasible runs come first.",
            (problem, a) =>
            {
                var sample = problem.Samples[a];
                string figures =
                    Numbers.Short(problem.Sign * sample.Mean, Digits(problem)) + (sample.Feasible > 1 ? $" ± {Numbers.Short(sample.Std, 2)}" : "");
                return new Cell(
                    sample.Count == 0 ? "no runs"
                        : sample.Feasible == 0 ? "none feasible"
                        : figures + (sample.Feasible < sample.Count ? $" ({sample.Feasible}/{sample.Count} feasible)" : ""),
                    problem.IsBest(a),
                    problem.Sign * sample.Mean);
            });

    public static Table Medians(this Comparison comparison) => comparison.Figure("medians", "Median of the feasible runs.", sample => sample.Median);

    public static Table Bests(this Comparison comparison) => comparison.Figure("bests", "Best feasible run.", sample => sample.Best);

    public static Table Deviations(this Comparison comparison) =>
        comparison.ByProblem("deviations", "Standard deviation of the feasible runs.", (problem, a) => Cell.Of(problem.Samples[a].Std));

    public static Table FeasibleRates(this Comparison comparison) =>
        comparison.ByProblem("feasible-rates", "Share of runs that ended feasible.", (problem, a) => Cell.Of(problem.Samples[a].FeasibleRate, 3));

    public static Table RankSums(this Comparison comparison) =>
        comparison.ByProblem(
            "rank-sums",
            $"Rank-sum tests of {comparison.Algorithms[comparison.Control]} against each rival, uncorrected: its win, tie or loss at 0.05, p, and A, the chance that its run is the better.",
            (problem, a) =>
                a == comparison.Control
                    ? "control"
                    : new Cell(
                        $"{problem.Verdict(a) switch { 1 => "win", 0 => "tie", _ => "loss" }}, p {Numbers.Short(problem.Tests[a].P, 2)}, A {Numbers.Fixed(problem.Tests[a].A, 2)}",
                        false,
                        problem.Tests[a].P));

    public static Table Ranks(this Comparison comparison)
    {
        string control = comparison.Algorithms[comparison.Control];
        string[] header =
        [
            "Algorithm",
            "Mean rank",
            "R+",
            "R-",
            "p",
            "Holm p",
            "Effect",
            "Better/worse mean",
            .. comparison.HasRuns ? ["Win/tie/loss"] : Array.Empty<string>(),
        ];
        Cell[] Row(int a)
        {
            Cell[] tests = Array.Find(comparison.Duels, duel => duel.Algorithm == a) is { } duel
                ?
                [
                    Cell.Of(duel.Plus, 9),
                    Cell.Of(duel.Minus, 9),
                    Cell.Of(duel.P, 3),
                    Cell.Of(duel.PHolm, 3),
                    new(Numbers.Fixed(duel.Effect, 2), false, duel.Effect),
                    $"{duel.Better}/{duel.Worse}",
                    $"{duel.Wins}/{duel.Ties}/{duel.Losses}",
                ]
                : ["control", "", "", "", "", "", ""];
            return
            [
                comparison.Algorithms[a],
                new(Numbers.Fixed(comparison.MeanRanks[a], 2), comparison.MeanRanks[a] == comparison.MeanRanks.Min(), comparison.MeanRanks[a]),
                .. tests[..(header.Length - 2)],
            ];
        }
        return new Table(
            "ranks",
            $"Friedman ranks (chi-square {Numbers.Short(comparison.ChiSquare)}, p {Numbers.Short(comparison.FriedmanP, 3)}) and Wilcoxon signed-rank tests on the means. R+, the effect and the counts favour {control}.",
            header,
            [.. comparison.BestFirst.Select(Row)]);
    }

    /// <summary>What each switched-off part contributes; null unless some algorithm is the control with parts off.</summary>
    public static Table? Contributions(this Comparison comparison, Manifest manifest)
    {
        Cell[][] rows = [.. comparison.Duels.Where(duel => manifest.Algorithms[duel.Algorithm].Without.Length > 0).Select(duel => (Cell[])
        [
            string.Join(" and ", manifest.Algorithms[duel.Algorithm].Without),

            // About one test in twenty is significant by chance alone.
            Math.Max(duel.Wins, duel.Losses) <= 2 * RankTests.Alpha * comparison.Problems.Count ? "no clear effect"
                : duel.Wins > 3 * duel.Losses ? "helps" : duel.Losses > 3 * duel.Wins ? "hurts" : "mixed",
            Cell.Of(duel.Wins, 9), Cell.Of(duel.Ties, 9), Cell.Of(duel.Losses, 9),
            Cell.Of(comparison.Problems.Average(problem => problem.Tests[duel.Algorithm].A), 2),
        ])];
        return rows.Length == 0
            ? null
            : new Table(
                "contributions",
                $"What each part does for {comparison.Algorithms[comparison.Control]}: the problems on which having it is significantly better or worse, and the mean chance that a run with it beats one without.",
                ["Part", "Overall", "Helps on", "No difference", "Hurts on", "Mean A"],
                rows);
    }

    public static IEnumerable<Table> All(this Comparison comparison, Manifest manifest) =>
        new[]
        {
            comparison.Ranks(),
            comparison.Contributions(manifest),
            comparison.Means(),
            comparison.Deviations(),
            comparison.Medians(),
            comparison.Bests(),
            comparison.FeasibleRates(),
            comparison.RankSums(),
        }.OfType<Table>();

    /// <summary>Enough digits to tell the best mean from the next, within reason.</summary>
    private static int Digits(ProblemResult problem)
    {
        double[] means = [.. problem.Samples.Select(sample => sample.Mean).Where(double.IsFinite).Distinct().Order().Take(2)];
        return Enumerable.Range(4, 4).FirstOrDefault(digits => means.Length < 2 || Numbers.Short(means[0], digits) != Numbers.Short(means[1], digits), 8);
    }

    private static Table Figure(this Comparison comparison, string name, string caption, Func<Sample, double> pick) =>
        comparison.ByProblem(name, caption, (problem, a) =>
            Cell.Of(
                problem.Sign * pick(problem.Samples[a]),
                7,
                pick(problem.Samples[a]) == problem.Samples.Select(pick).Where(double.IsFinite).DefaultIfEmpty().Min()));

    private static Table ByProblem(this Comparison comparison, string name, string caption, Func<ProblemResult, int, Cell> cell) =>
        new(
            name,
            caption,
            ["Problem", .. comparison.Algorithms],
            comparison.Problems.ConvertAll(problem => (Cell[])[problem.Name, .. comparison.Algorithms.Select((_, a) => cell(problem, a))]));
}
