namespace Lupine.Cli;

internal sealed class EvalCommand : Verb
{
    private const int BatchSize = 64;
    private readonly Argument<string> name;
    private readonly Option<string> file, dimension;

    public EvalCommand()
        : base("eval", "Print a problem's value and constraints at given points.")
    {
        name = Word("PROBLEM", "A name from 'lupine list problems', or a problem file.");
        file = Value("--points", "FILE", "One point per line, its values separated by spaces or commas.");
        file.Required = true;
        dimension = Value("--dim", "D", "The dimension, for a problem that can take one.");
    }

    public override int Execute(Session session)
    {
        var problem = session.Catalog.GetProblem(
            session.Text(name)!,
            session.ProblemOptions with
            {
                Dimension = (int?)session.Whole(dimension, 1, Limits.Dimension),
            });
        using var owned = problem as IDisposable;
        var answers = new JsonArray();
        var set = new PointSet(BatchSize, problem.Variables.Count);
        var batch = new Batch(BatchSize, problem.Constraints.Count, new RandomStream(0));
        foreach (double[][] points in Points.Read(session.Text(file)!, problem).Chunk(BatchSize))
        {
            for (int i = 0; i < points.Length; i++)
                points[i].CopyTo(set[i].Values);
            batch.Begin(set, points.Length, session.Terminal.Cancellation);
            problem.Evaluate(batch);
            for (int i = 0; i < points.Length; i++)
            {
                double[] constraints = batch.Constraints(i).ToArray();
                if (session.WantsJson)
                    answers.Add(new JsonObject { ["value"] = JsonText.Number(batch.Values[i]), ["constraints"] = JsonText.Array(constraints) });
                else
                    session.Out.WriteLine(string.Join(' ', constraints.Prepend(batch.Values[i]).Select(Numbers.RoundTrip)));
            }
        }
        if (session.WantsJson)
            session.Terminal.Print(answers);
        return App.Success;
    }
}
