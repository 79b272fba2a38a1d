namespace Lupine.Cli;

internal sealed class AuditCommand : StudyVerb
{
    private readonly Argument<string> name;

    public AuditCommand()
        : base(
            "audit",
            "Measure how much a recipe owes to the optimum being at the origin. Default: 10 runs of 30000 evaluations at D = 30.",
            hasFolder: false) => name = Word("NAME", "The recipe.");

    public override int Execute(Session session)
    {
        var recipe = session.Catalog.GetRecipe(session.Text(name));
        var spec = Override(session, new StudySpec("audit", [], StudySpec.Given("audit", Audit.Problems)) { Runs = 10 });
        if (spec.Dimensions.Count > 1)
            throw new InputException("--dim: an audit takes one dimension.");
        using var study = session.Open(spec, [recipe]);
        var audit = Audit.Run(study, session.Runner($"audit {recipe.Name}"));
        double shifted = audit.Ratio(row => row.Shifted), translated = audit.Ratio(row => row.Translated), rotated = audit.Ratio(row => row.Rotated);
        if (session.WantsJson)
        {
            session.Terminal.Print(
                new JsonObject
                {
                    ["algorithm"] = recipe.Name,
                    ["ratio"] = shifted,
                    ["biased"] = audit.IsBiased,
                    ["translatedRatio"] = translated,
                    ["rotatedRatio"] = rotated,
                    ["functions"] = new JsonArray([
                        .. audit.Rows.Select(row => new JsonObject
                        {
                            ["problem"] = row.Problem,
                            ["plain"] = row.Plain,
                            ["shifted"] = row.Shifted,
                            ["translated"] = row.Translated,
                            ["rotated"] = row.Rotated,
                        }),
                    ]),
                });
            return App.Success;
        }

        session.Out.WriteLine($"Mean error of {Conclusion.Count(spec.Runs, "run")}; ratios take errors as at least 1e-8.");
        new Table(
            "",
            "",
            ["Problem", "As it is", "Optimum shifted", "Box and optimum moved", "Rotated"],
            [
                .. audit.Rows.Select(row =>
                    (Cell[])[row.Problem, Cell.Of(row.Plain, 3), Cell.Of(row.Shifted, 3), Cell.Of(row.Translated, 3), Cell.Of(row.Rotated, 3)]),
                ["geometric mean ratio", "1", Cell.Of(shifted, 3), Cell.Of(translated, 3), Cell.Of(rotated, 3)],
            ]).Print(session.Out);
        session.Out.WriteLine(
            $"\n{recipe.Name} is {(audit.IsBiased ? "" : "not ")}biased toward the origin: shifting the optimum by 10% of the range multiplies its error by {Numbers.Short(shifted, 3)}; above {Audit.Threshold} counts as biased.");
        if (audit.IsBiased)
            session.Out.WriteLine("Putting \"centred-frame\" first in the Transform of each of its swarms makes its moves independent of the origin.");
        return App.Success;
    }
}
