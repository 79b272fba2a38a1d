namespace Lupine.Cli;

/// <summary>A command that makes runs, with the options that override a study's size.</summary>
internal abstract class StudyVerb : Verb
{
    private readonly Option<string> runs, budget, seed, floor, folder;
    private readonly Option<string[]> dimensions;

    protected StudyVerb(string name, string description, bool hasFolder = true)
        : base(name, description)
    {
        folder = hasFolder ? Value("--out", "DIR", "Where the results go. Default: a folder under ./results.") : Text("--out", "", "");
        floor = hasFolder ? Value("--floor", "ERROR", "In the statistics, count an error below this as none.") : Text("--floor", "", "");
        runs = Value("--runs", "N", "Runs of each algorithm on each problem.");
        budget = Value("--budget", "N", "Evaluations per run.");
        seed = Value("--seed", "S", "The seed of all random numbers.");
        dimensions = List("--dim", "D", "The dimensions, for problems that can take one.");
    }

    protected StudySpec Override(Session session, StudySpec spec) =>
        spec with
        {
            Runs = (int)(session.Whole(runs, 1, Limits.Runs) ?? spec.Runs),
            Budget = session.Whole(budget, 1, Limits.Budget) ?? spec.Budget,
            Seed = session.Whole(seed, long.MinValue, long.MaxValue) ?? spec.Seed,
            Floor = session.Node(floor)?.AsNumber(0) ?? spec.Floor,
            Dimensions = session.List(dimensions) is { Length: > 0 } given
                ? Array.ConvertAll(given, node => (int)node.AsWhole(1, Limits.Dimension))
                : spec.Dimensions,
        };

    protected string Folder(Session session, string name) => session.Text(folder) ?? Path.Combine("results", new FileNames().For(name));
}
