namespace Lupine.Cli;

internal sealed class StatusCommand : Verb
{
    private readonly Argument<string> folder;

    public StatusCommand()
        : base("status", "Show what of a study is done and what is missing.") => folder = Word("DIR", "The study's folder.");

    public override int Execute(Session session)
    {
        string path = session.Text(folder)!;
        var submission = Submission.Read(path);
        var shards = ShardProgress.ReadAll(path);
        if (submission is null && shards.Count == 0)
            return ShowStore(session, path);

        var (study, count) = submission is null ? (shards[^1].Study, shards[^1].Shard.Count) : (submission.Study, submission.Shards);
        shards.RemoveAll(shard => shard.Study != study || shard.Shard.Count != count);
        int[] complete = [.. shards.Where(shard => shard.IsComplete).Select(shard => shard.Shard.Number).Order()];
        int[] queued = [.. Queued(session, submission).Except(complete).Order()], missing = [.. Enumerable.Range(1, count).Except(complete).Except(queued)];
        long done = shards.Sum(shard => shard.Done);
        long? total = submission?.Runs ?? (shards.Count == count ? shards.Sum(shard => shard.Total) : null);
        if (session.WantsJson)
        {
            static JsonArray Listed(int[] numbers) => JsonText.Array(numbers.Select(number => (double)number));
            session.Terminal.Print(
                new JsonObject
                {
                    ["done"] = done,
                    ["total"] = total,
                    ["complete"] = Listed(complete),
                    ["queued"] = Listed(queued),
                    ["missing"] = Listed(missing),
                });
            return App.Success;
        }

        session.Out.WriteLine($"{done}{(total is null ? "" : $" of {total}")} runs are done, in {Conclusion.Count(count, "shard")}.");
        foreach (
            var (state, numbers) in new[] { ("Complete", complete), ("Queued or running", queued), ("Missing or unfinished", missing) }.Where(group =>
                group.Item2.Length > 0))
            session.Out.WriteLine($"{state}: {Merger.Ranges(numbers)}");
        if (queued.Length == 0)
        {
            session.Out.WriteLine(
                missing.Length > 0 ? "Submit or run those shards again; only their missing runs are made."
                : File.Exists(Path.Combine(path, HtmlReport.FileName)) ? $"Report: {Path.Combine(path, HtmlReport.FileName)}"
                : "'lupine merge' writes the results.");
        }
        return App.Success;
    }

    private static IEnumerable<int> Queued(Session session, Submission? submission)
    {
        try
        {
            return submission?.Queued(Slurm.Active()) ?? [];
        }
        catch (FailureException)
        {
            session.Terminal.Say("warning: Slurm's queue cannot be read from here, so queued shards show as missing.");
            return [];
        }
    }

    private static int ShowStore(Session session, string path)
    {
        var (store, manifest) = Store.OpenStudy(path);
        using (store)
        {
            long total = manifest.CountRuns(), done = total - store.Missing(Shard.Whole.Runs(manifest)).LongCount();
            if (session.WantsJson)
                session.Terminal.Print(new JsonObject { ["done"] = done, ["total"] = total });
            else
                session.Out.WriteLine($"{done} of {total} runs are done. {Merger.DescribeMissing(store, manifest)}".TrimEnd());
        }
        return App.Success;
    }
}
