using System.Diagnostics;

namespace Lupine.Cli;

internal sealed class RunCommand : StudyVerb
{
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromSeconds(2);
    private readonly Argument<string> name;
    private readonly Option<string> shard;
    private readonly Option<string[]> algorithms, problems;

    public RunCommand()
        : base("run", "Run a study, or whatever of it is still missing, and write runs.csv and report.html.")
    {
        name = Word("STUDY", "A name from 'lupine list studies'. Default: the default study.", isOptional: true);
        algorithms = List("--algorithms", "NAME", "These instead of the study's own; the first is the control.");
        problems = List("--problems", "NAME", "These instead of the study's own.");
        shard = Value("--shard", "K/N", "Run only share K of N, into a store of its own. 'lupine merge' joins the shares.");
    }

    public override int Execute(Session session)
    {
        var spec = Override(session, session.Settings.Study(session.Text(name)));
        if (session.List(algorithms) is { Length: > 0 } rivals)
            spec = spec with { Algorithms = rivals, Control = null };
        if (session.List(problems) is { Length: > 0 } chosen)
            spec = spec with { Problems = chosen };
        Shard? share = session.Text(shard) is { } text ? Shard.Parse(text) : null;
        using var study = session.Open(spec);
        string folder = Folder(session, spec.Name);
        return share is null ? Results.RunAndPublish(session, study, folder) : RunShard(session, study, folder, share.Value);
    }

    private static int RunShard(Session session, Study study, string folder, Shard share)
    {
        using var store = new Store(share.StorePath(folder));
        var runner = session.Runner($"shard {share.Number}/{share.Count}");
        var progress = new ShardProgress(share, study.Manifest.Fingerprint, 0, 0);
        Stopwatch? sinceWritten = null;
        void Note(long done, long total)
        {
            runner.Progress!(done, total);
            progress = progress with { Done = done, Total = total };
            if (sinceWritten?.Elapsed < ProgressInterval || done == total)
                return;
            progress.Write(folder);
            sinceWritten = Stopwatch.StartNew();
        }

        long failed;
        try
        {
            (runner with { Progress = Note }).Complete(study, store, share);
        }
        catch (OperationCanceledException)
        {
            Settle();
            throw;
        }
        Settle();
        if (session.WantsJson)
            session.Terminal.Print(new JsonObject { ["store"] = share.StorePath(folder), ["runs"] = progress.Total, ["failedRuns"] = failed });
        else
            session.Out.WriteLine(
                $"Share {share.Number} of {share.Count} is in {share.StorePath(folder)}: {Conclusion.Count(progress.Total, "run")}, {failed} failed. When all are done, run 'lupine merge' on {folder}.");
        return failed == 0 ? App.Success : App.Failure;

        // Failed runs do not count as done, so submitting again tries them again.
        void Settle()
        {
            failed = store.Missing(share.Runs(study.Manifest)).LongCount();
            (progress with { Done = progress.Total - failed }).Write(folder);
        }
    }
}
