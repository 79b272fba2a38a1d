namespace Lupine.Cli;

internal sealed class DescribeCommand : Verb
{
    private readonly Argument<string> name;

    public DescribeCommand()
        : base("describe", "Show an algorithm's resolved recipe, a part's parameters, a problem's variables or a study.") =>
        name = Word("NAME", "A name from 'lupine list', or a problem file.");

    public override int Execute(Session session)
    {
        var description = Find(session, session.Text(name)!);
        if (session.WantsJson)
        {
            session.Terminal.Print(description);
            return App.Success;
        }

        foreach (var (key, value) in description)
        {
            if (value is JsonArray { Count: > 0 } list && list[0] is JsonObject first)
            {
                session.Out.WriteLine($"\n{key}:");
                new Table(
                    "",
                    "",
                    [.. first.Select(column => column.Key)],
                    [.. list.Select(row => row!.AsObject().Select(cell => new Cell(Descriptions.Plain(cell.Value))).ToArray())]).Print(session.Out);
            }
            else if (value is JsonObject)
            {
                session.Out.WriteLine($"\n{key}:\n{JsonText.Pretty(value)}");
            }
            else if (Descriptions.Plain(value) is { Length: > 0 } text)
            {
                session.Out.WriteLine($"{key + ":",-11} {text}");
            }
        }
        return App.Success;
    }

    private static JsonObject Find(Session session, string name)
    {
        var catalog = session.Catalog;
        if (catalog.Algorithms.Contains(name, Names.Comparer))
            return Descriptions.Of(catalog, catalog.GetRecipe(name));
        if (catalog.Parts.FirstOrDefault(part => Names.Same(part.Name, name)) is { } found)
        {
            var part = Descriptions.Of(found);
            part["needs"] = JsonText.Array(found.Create().Needs.Select(need => string.Join(" or ", catalog.Providers(need))));
            return part;
        }
        if (session.Settings.StudyNames.Contains(name, Names.Comparer))
            return Descriptions.Of(session.Settings.Study(name));
        if (catalog.Suite(name) is { Length: > 0 } suite)
            return new JsonObject { ["name"] = name, ["problems"] = JsonText.Array(suite) };
        if (catalog.FindProblem(Displacement.Split(name).Name) is null && !Path.HasExtension(Displacement.Split(name).Name) && !File.Exists(name))
            throw new InputException(
                Names.Unknown(
                    "name",
                    name,
                    [
                        .. catalog.Algorithms,
                        .. catalog.Parts.Select(part => part.Name),
                        .. catalog.Problems.Select(entry => entry.Name),
                        .. session.Settings.StudyNames,
                    ]));
        var problem = catalog.GetProblem(name, session.ProblemOptions);
        using (problem as IDisposable)
            return Descriptions.Of(problem, catalog.FindProblem(name)?.Summary);
    }
}
