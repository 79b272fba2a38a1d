using System.Text.Json.Nodes;

namespace Lupine.Studies;

/// <summary>Writes the IOHprofiler format that IOHanalyzer reads: a folder per algorithm, and in it a JSON file and curves per problem.</summary>
internal static class Ioh
{
    private const string FormatVersion = "0.3.15";

    public static void Write(string folder, Store store, Manifest manifest)
    {
        FileNames algorithmNames = new(), problemNames = new();
        var functions = manifest
            .Problems.Index()
            .GroupBy(entry => entry.Item.Name)
            .Select((group, i) => (Id: i + 1, Stem: $"f{Numbers.Whole(i + 1)}_{problemNames.For(group.Key)}", Scenarios: group))
            .ToList();
        foreach (var (a, algorithm) in manifest.Algorithms.Index())
        {
            string own = Path.Combine(folder, algorithmNames.For(algorithm.Name));
            foreach (var (id, stem, scenarios) in functions)
            {
                var first = scenarios.First().Item;
                TextFile.Write(
                    Path.Combine(own, $"IOHprofiler_{stem}.json"),
                    JsonText.Pretty(
                        new JsonObject
                        {
                            ["version"] = FormatVersion,
                            ["suite"] = manifest.Name,
                            ["function_id"] = id,
                            ["function_name"] = first.Name,
                            ["maximization"] = first is { Maximize: true, Optimum: null },
                            ["algorithm"] = new JsonObject { ["name"] = algorithm.Name, ["info"] = algorithm.Fidelity },
                            ["attributes"] = JsonText.Array(["evaluations", "raw_y"]),
                            ["scenarios"] = new JsonArray([
                                .. scenarios.Select(scenario =>
                                    WriteScenario(
                                        own,
                                        $"data_{stem}/IOHprofiler_f{Numbers.Whole(id)}_DIM{Numbers.Whole(scenario.Item.Dimension)}.dat",
                                        scenario.Item,
                                        store.Read(manifest.Key(a, scenario.Index), 1, manifest.Runs, withDetail: true))),
                            ]),
                        }) + "\n");
            }
        }
    }

    /// <summary>The format has no notion of feasibility, so runs that found nothing feasible are left out.</summary>
    private static JsonObject WriteScenario(string folder, string path, ProblemInfo problem, IEnumerable<RunRecord> records)
    {
        var runs = new JsonArray();
        TextFile.Write(Path.Combine(folder, path), writer =>
        {
            foreach (var record in records.Where(record => record.IsFeasible))
            {
                var curve = record.Detail!.Convergence;
                writer.WriteLine("evaluations raw_y");
                foreach (var point in curve.Append(new CurvePoint(record.Evaluations, record.Value)).DistinctBy(point => point.Evaluations))
                    writer.WriteLine($"{Numbers.Whole(point.Evaluations)} {Numbers.RoundTrip(problem.Plotted(point.Value))}");
                runs.Add(new JsonObject
                {
                    ["instance"] = 1,
                    ["evals"] = record.Evaluations,
                    ["best"] = new JsonObject { ["evals"] = curve[^1].Evaluations, ["y"] = problem.Plotted(record.Value), ["x"] = JsonText.Array(record.Detail.X) },
                });
            }
        });
        return new JsonObject { ["dimension"] = problem.Dimension, ["path"] = path, ["runs"] = runs };
    }
}
