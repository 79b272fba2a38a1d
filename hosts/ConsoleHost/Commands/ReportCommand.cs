namespace Lupine.Cli;

internal sealed class ReportCommand : Verb
{
    private readonly Argument<string> folder;

    public ReportCommand()
        : base("report", "Write runs.csv and report.html again from a study's store, finished or not.") => folder = Word("DIR", "The study's folder.");

    public override int Execute(Session session)
    {
        var (store, manifest) = Store.OpenStudy(session.Text(folder)!);
        using (store)
            return Results.Publish(session, store, manifest, session.Text(folder)!);
    }
}
