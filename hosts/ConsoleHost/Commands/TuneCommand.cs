namespace Lupine.Cli;

internal sealed class TuneCommand : StudyVerb
{
    private const string RecipeFile = "tuned.json";
    private readonly Argument<string> name;
    private readonly Option<string[]> train, test, keep, without;
    private readonly Option<string> maxRuns, newName;
    private readonly Option<bool> parametersOnly;

    public TuneCommand()
        : base(
            "tune",
            "Search over a recipe's parts and parameters by racing, then test the winner on other problems. Default: D = 10, 10000 evaluations a run, 15 test runs.")
    {
        name = Word("NAME", "The recipe to start from.");
        train = List("--train", "NAME", "The training problems. Default: the odd classic functions up to f13, shifted and rotated.");
        test = List("--test", "NAME", "The test problems, which the search never sees. Default: the even ones.");
        maxRuns = Value("--max-runs", "N", "The search's budget, in runs. Default: 3000.");
        keep = List("--keep", "PART", "Parts that must stay.");
        without = List("--without", "PART", "Parts that must not be tried.");
        parametersOnly = Flag("--parameters-only", "Keep the parts, and change only their parameters.");
        newName = Value("--name", "NAME", "The new recipe's name. Default: NAME-Tuned.");
    }

    public override int Execute(Session session)
    {
        var catalog = session.Catalog;
        var start = catalog.GetRecipe(session.Text(name));
        string title = session.Text(newName) ?? $"{start.Name}-Tuned", folder = Folder(session, $"tune-{start.Name}");
        if (catalog.Algorithms.Contains(title, Names.Comparer))
            throw new InputException($"There is already an algorithm '{title}'. Give the new one another --name.");
        string[] Parts(Option<string[]> option) =>
            Array.ConvertAll(session.List(option), node => node.Locate(() => catalog.Part(node.Text, typeof(Part))).Name);
        var space = new TuningSpace(Parts(keep), Parts(without), session.Has(parametersOnly));
        long budget = session.Whole(maxRuns, 2 * Tuner.LeastRuns, 1e9) ?? 3000;

        // Without a floor the race would reward polishing what is already solved.
        var spec = Override(
            session,
            new StudySpec($"{title} on the test problems", [], Problems(session, train, 1))
            {
                Dimensions = [10],
                Budget = 10_000,
                Runs = 15,
                Floor = Audit.Floor,
            });
        using var training = session.Open(spec, [start]);
        spec = spec with { Problems = Problems(session, test, 2) };
        using (var preview = session.Open(spec, [start]))
        {
            if (
                preview
                    .Manifest.Problems.Select(problem => problem.Name)
                    .Intersect(training.Manifest.Problems.Select(problem => problem.Name))
                    .FirstOrDefault() is
                { } shared)
                throw new InputException(
                    $"'{shared}' is both a training and a test problem, so the test would flatter the result. Take it out of --train or --test.");
        }

        using var race = new Store(Path.Combine(folder, "race.db"));
        var runner = session.Runner($"tune {start.Name}");
        var tuner = new Tuner(catalog, training, space, race, runner, budget);
        var winner = tuner.Search();
        runner.Progress!(tuner.Spent, tuner.Spent);

        var json = winner.ToJson(withDefaults: false);
        json.Insert(
            0,
            "Summary",
            $"{start.Name}, tuned in {tuner.Spent} runs of {spec.Budget} evaluations on {Conclusion.Count(training.Problems.Count, "problem")}.");
        string file = Path.Combine(folder, RecipeFile);
        var tuned = catalog.TryResolve(title, json)!;
        TextFile.Write(file, JsonText.Pretty(new JsonObject { ["Algorithms"] = new JsonObject { [title] = json } }) + "\n");

        using var study = session.Open(spec, [tuned, start]);
        int code = Results.RunAndPublish(session, study, folder, result =>
            (result["recipe"], result["candidates"], result["trainingRuns"]) = (file, tuner.Candidates, tuner.Spent));
        if (!session.WantsJson)
        {
            session.Out.WriteLine($"Recipe: {file}\n\n{Conclusion.Count(tuner.Candidates, "candidate")} raced in {tuner.Spent} runs"
                + (winner == start ? $", and none beat {start.Name}." : $". Use the winner with '--config {file}', or copy it into appsettings.json."));
        }
        return code;
    }

    private static Node[] Problems(Session session, Option<string[]> option, int first) =>
        session.List(option) is { Length: > 0 } given
            ? given
            : StudySpec.Given(
                option.Name,
                Enumerable.Range(0, 7).Select(i => first + 2 * i).Where(number => number <= 13).Select(number => $"classic/f{number}+shift+rotate"));
}
