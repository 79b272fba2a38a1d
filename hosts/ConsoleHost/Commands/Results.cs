namespace Lupine.Cli;

/// <summary>Finishes a study: writes its files and prints what it found.</summary>
internal static class Results
{
    private const int ColumnsOnScreen = 4;

    public static int RunAndPublish(Session session, Study study, string folder, Action<JsonObject>? extend = null)
    {
        using var store = new Store(Path.Combine(folder, Store.FileName));
        if (session.Runner(study.Manifest.Name).Complete(study, store, Shard.Whole) == 0)
            session.Terminal.Say($"Every run was already in {folder}.");
        return Publish(session, store, study.Manifest, folder, extend);
    }

    public static int Publish(Session session, Store store, Manifest manifest, string folder, Action<JsonObject>? extend = null)
    {
        var failures = Csv.WriteRuns(folder, store, manifest);
        var comparison = Comparison.Of(store, manifest);
        HtmlReport.Write(folder, store, manifest, comparison);
        string runs = Path.Combine(folder, Csv.RunsFileName), report = Path.Combine(folder, HtmlReport.FileName);
        if (session.WantsJson)
        {
            var json = ToJson(comparison);
            (json["study"], json["runs"], json["report"], json["failedRuns"]) = (manifest.Name, runs, report, failures.Count);
            extend?.Invoke(json);
            session.Terminal.Print(json);
        }
        else
        {
            Print(session, comparison, comparison.Contributions(manifest), Conclusion.Cautions(comparison, manifest));
            session.Out.WriteLine($"\nRuns:   {runs}\nReport: {report}");
        }
        if (failures.Count == 0)
            return App.Success;
        session.Terminal.Say(
            $"error: {Conclusion.Count(failures.Count, "run")} failed, and will be tried again by the same command. The first was {failures.First}");
        return App.Failure;
    }

    public static void Print(Session session, Comparison comparison, Table? contributions, IEnumerable<string> cautions)
    {
        Table?[] tables =
        [
            comparison.HasRuns || comparison.Algorithms.Count == 1 ? comparison.Means() : null,
            comparison.Algorithms.Count > 1 ? comparison.Ranks() : null,
            contributions,
        ];
        foreach (var table in tables.OfType<Table>())
        {
            session.Out.WriteLine(table.Caption);
            foreach (var piece in table.Name == "means" ? table.Split(ColumnsOnScreen) : [table])
            {
                piece.Print(session.Out);
                session.Out.WriteLine();
            }
        }
        foreach (string line in Conclusion.Of(comparison).Concat(cautions))
            session.Out.WriteLine(line);
    }

    public static JsonObject ToJson(Comparison comparison)
    {
        var names = comparison.Algorithms;
        return new JsonObject
        {
            ["control"] = names[comparison.Control],
            ["ranks"] = new JsonObject(names.Select((name, a) => KeyValuePair.Create(name, JsonText.Number(comparison.MeanRanks[a])))),
            ["friedman"] = new JsonObject
            {
                ["chiSquare"] = comparison.ChiSquare,
                ["p"] = comparison.FriedmanP,
                ["criticalDifference"] = comparison.CriticalDifference,
            },
            ["comparisons"] = new JsonArray([
                .. comparison.Duels.Select(duel => new JsonObject
                {
                    ["algorithm"] = names[duel.Algorithm],
                    ["rPlus"] = duel.Plus,
                    ["rMinus"] = duel.Minus,
                    ["p"] = duel.P,
                    ["pHolm"] = duel.PHolm,
                    ["effect"] = duel.Effect,
                    ["better"] = duel.Better,
                    ["worse"] = duel.Worse,
                    ["wins"] = duel.Wins,
                    ["ties"] = duel.Ties,
                    ["losses"] = duel.Losses,
                }),
            ]),
            ["samples"] = new JsonArray([
                .. comparison.Problems.SelectMany(problem =>
                    problem.Samples.Select(
                        (sample, a) =>
                            new JsonObject
                            {
                                ["problem"] = problem.Name,
                                ["algorithm"] = names[a],
                                ["runs"] = sample.Count,
                                ["feasibleRate"] = sample.FeasibleRate,
                                ["mean"] = JsonText.Number(problem.Sign * sample.Mean),
                                ["std"] = JsonText.Number(sample.Std),
                                ["median"] = JsonText.Number(problem.Sign * sample.Median),
                                ["best"] = JsonText.Number(problem.Sign * sample.Best),
                                ["p"] = problem.Tests[a].P,
                                ["a"] = problem.Tests[a].A,
                            })),
            ]),
        };
    }
}
