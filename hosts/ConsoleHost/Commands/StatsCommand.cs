namespace Lupine.Cli;

internal sealed class StatsCommand : Verb
{
    private readonly Argument<string> file;
    private readonly Option<string> control;
    private readonly Option<bool> maximize;

    public StatsCommand()
        : base("stats", "Rank and test a table of problems by algorithms, or a runs.csv.")
    {
        file = Word("FILE", "A CSV file, as any spreadsheet saves it.");
        control = Value("--control", "NAME", "The algorithm that the others are tested against. Default: the first.");
        maximize = Flag("--maximize", "Higher values are better.");
    }

    public override int Execute(Session session)
    {
        var comparison = TableReader.Read(session.Text(file)!, session.Text(control), session.Has(maximize));
        if (session.WantsJson)
            session.Terminal.Print(Results.ToJson(comparison));
        else
            Results.Print(session, comparison, null, []);
        return App.Success;
    }
}
