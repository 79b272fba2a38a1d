namespace Lupine.Cli;

internal sealed class MergeCommand : Verb
{
    private readonly Argument<string> folder;

    public MergeCommand()
        : base("merge", "Join a study's shards, and write runs.csv and report.html if no run is missing.") => folder = Word("DIR", "The study's folder.");

    public override int Execute(Session session)
    {
        string path = session.Text(folder)!;
        var (store, manifest) = Merger.Merge(path, message => session.Terminal.Say($"warning: {message}"));
        using (store)
        {
            return Merger.DescribeMissing(store, manifest) is { } missing
                ? throw new FailureException(
                    $"{missing}\nRun or submit the unfinished shards and merge again. 'lupine status' lists them, and 'lupine report' shows what there is.")
                : Results.Publish(session, store, manifest, path);
        }
    }
}
