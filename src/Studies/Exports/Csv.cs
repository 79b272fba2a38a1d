using System.Buffers;
using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Lupine.Studies;

/// <summary>Writes runs.csv and tables as CSV.</summary>
internal static class Csv
{
    public const string RunsFileName = "runs.csv";

    // Also those of other locales, so that a spreadsheet set to them cannot split a name and run a piece of it.
    private static readonly SearchValues<char> Separators = SearchValues.Create(",;\"\t\r\n");

    /// <summary>Writes every run, by algorithm, problem and run. Returns the number that failed and the first of their reasons.</summary>
    public static (long Count, string? First) WriteRuns(string folder, Store store, Manifest manifest)
    {
        (long Count, string? First) failures = default;
        Write(Path.Combine(folder, RunsFileName), Rows());
        return failures;

        IEnumerable<string[]> Rows()
        {
            yield return ["algorithm", "problem", "dimension", "run", "seed", "value", "error", "feasible", "evaluations", "violation", "goal", "failure"];
            foreach (var (a, algorithm) in manifest.Algorithms.Index())
            {
                foreach (var (p, problem) in manifest.Problems.Index())
                {
                    foreach (var run in store.Read(manifest.Key(a, p), 1, manifest.Runs))
                    {
                        if (run.Failure is not null)
                            failures = (failures.Count + 1, failures.First ?? $"{algorithm.Name} on {problem.Name}, run {run.Run}: {run.Failure}");
                        yield return
                        [
                            Text(algorithm.Name),
                            Text(problem.Name),
                            Numbers.Whole(problem.Dimension),
                            Numbers.Whole(run.Run),
                            Numbers.Whole(manifest.Seed),
                            Number(run.Value),
                            run.IsFeasible ? Number(problem.Error(run.Value)) : "",
                            run.IsFeasible ? "true" : "false",
                            Numbers.Whole(run.Evaluations),
                            Number(run.Violation),
                            problem.Maximize ? "maximize" : "minimize",
                            Text(run.Failure?.ReplaceLineEndings(" ") ?? ""),
                        ];
                    }
                }
            }
        }
    }

    public static void Write(string path, Table table) =>
        Write(
            path,
            table
                .Rows.Select(row => Array.ConvertAll(row, cell => cell.Number is { } number ? Number(number) : Text(cell.Text)))
                .Prepend([.. table.Header.Select(Text)]));

    private static void Write(string path, IEnumerable<string[]> rows) => TextFile.Write(path, writer =>
        {
            using var csv = new CsvWriter(
                writer,
                new CsvConfiguration(CultureInfo.InvariantCulture)
                {
                    NewLine = "\n",
                    ShouldQuote = field => field.Field.AsSpan().ContainsAny(Separators),
                },
                leaveOpen: true);
            foreach (string[] row in rows)
            {
                Array.ForEach(row, field => csv.WriteField(field));
                csv.NextRecord();
            }
        });

    private static string Number(double value) => double.IsFinite(value) ? Numbers.RoundTrip(value + 0.0) : "";

    /// <summary>An apostrophe keeps a spreadsheet from running a name as a formula.</summary>
    private static string Text(string text) => text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;
}
