namespace Lupine.Cli;

internal sealed class SubmitCommand : StudyVerb
{
    private const int DefaultShards = 16;
    private readonly Argument<string> name;
    private readonly Option<string> shards;
    private readonly Option<bool> print;
    private readonly Dictionary<string, Option<string>> resources;

    public SubmitCommand()
        : base("submit", "Submit what is left of a study to Slurm as a job array, with a job that merges and reports after it.")
    {
        name = Word("STUDY", "A name from 'lupine list studies'.");
        shards = Value("--shards", "N", $"The number of tasks. Default: as last submitted to this folder, or else {DefaultShards}.");
        print = Flag("--print", "Print the scripts; submit and write nothing.");
        resources = new()
        {
            ["partition"] = Value("--partition", "NAME", "Slurm's partition."),
            ["time"] = Value("--time", "TIME", "Slurm's time limit for each task, such as 2:00:00."),
            ["mem"] = Value("--memory", "SIZE", "Memory for each task, such as 2G.", "--mem"),
            ["account"] = Value("--account", "NAME", "The account to charge."),
        };
    }

    public override int Execute(Session session)
    {
        var spec = Override(session, session.Settings.Study(session.Text(name)));
        using var study = session.Open(spec);
        string folder = Path.GetFullPath(Folder(session, spec.Name)), frozen = Freezer.Folder(folder, study);
        long runs = study.Manifest.CountRuns();
        var earlier = Submission.Read(folder);
        int count = (int)(session.Whole(shards, 1, Limits.Shards) ?? earlier?.Shards ?? Math.Min(DefaultShards, runs));
        if (earlier is not null && earlier.Shards != count)
            throw new InputException(
                $"--shards: {folder} is split into {earlier.Shards} shards. Keep that number, so that finished runs count, or give another --out.");

        var wanted = resources.Where(entry => session.Text(entry.Value) is not null).ToDictionary(entry => entry.Key, entry => session.Text(entry.Value)!);
        wanted["cpus-per-task"] = Numbers.Whole(session.Settings.Workers ?? 1);
        string[] run =
        [
            "run",
            "--config",
            Path.Combine(frozen, Freezer.SettingsName),
            "--plugins",
            Path.Combine(frozen, Freezer.PluginsName),
            "--data",
            Path.GetFullPath(session.Settings.DataDirectory),
        ];
        var scripts = new JobScripts(ThisProgram(), folder, run, count, wanted);
        string task = scripts.Task;
        if (session.Has(print))
        {
            if (session.WantsJson)
                session.Terminal.Print(new JsonObject { ["shards"] = count, ["task"] = task, ["merge"] = scripts.Merge });
            else
                session.Out.Write($"{task}\n# Above: submitted with --array=1-{count}. Below: submitted with --dependency=afterany on it.\n\n{scripts.Merge}");
            return App.Success;
        }

        Slurm.RequireSbatch();
        var active = Slurm.Active();
        if (earlier is not null && earlier.Study != study.Manifest.Fingerprint && earlier.Queued(active).Any())
            throw new InputException(
                $"The study has changed, and tasks of the earlier one are still queued for {folder}. Wait for them or cancel them, or give another --out.");
        Freezer.Freeze(frozen, study, session.Settings.Recipes, session.Settings.PluginDirectory);
        var submission = new Submission(Submission.CurrentFormat, study.Manifest.Fingerprint, count, runs, earlier?.Arrays ?? [], earlier?.Merges ?? []);
        int[] submitted = submission.Advance(folder, scripts, frozen, active);
        string[] arrays = [.. submission.Arrays.Select(array => array.Id)];
        if (session.WantsJson)
            session.Terminal.Print(
                new JsonObject
                {
                    ["shards"] = JsonText.Array(submitted.Select(shard => (double)shard)),
                    ["arrays"] = JsonText.Array(arrays),
                    ["merge"] = submission.Merges[^1],
                });
        else
            session.Out.WriteLine(
                $"{(submitted.Length == 0 ? "No shard needed submitting" : $"Submitted shards {Merger.Ranges(submitted)} of {count} (job {string.Join(", ", arrays)})")}; job {submission.Merges[^1]} merges and reports. Follow them with 'lupine status'.");
        return App.Success;
    }

    private static string[] ThisProgram() =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
            ? [Environment.ProcessPath!, typeof(App).Assembly.Location]
            : [Environment.ProcessPath!];
}
