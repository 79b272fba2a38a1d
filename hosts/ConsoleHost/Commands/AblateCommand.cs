namespace Lupine.Cli;

internal sealed class AblateCommand : StudyVerb
{
    private readonly Argument<string> name;
    private readonly Option<string[]> problems, parts;
    private readonly Option<bool> all;

    public AblateCommand()
        : base("ablate", "Compare a recipe with itself, each part switched off in turn.")
    {
        name = Word("NAME", "The recipe.");
        problems = List("--problems", "NAME", "Problems, suites or problem files. Default: classic.");
        parts = List("--parts", "PART", "Only these parts. Default: every part that the recipe can do without.");
        all = Flag("--all", "Switch off every combination of the parts.");
    }

    public override int Execute(Session session)
    {
        var recipe = session.Catalog.GetRecipe(session.Text(name));
        var variants = Ablation.Variants(session.Catalog, recipe, [.. session.List(parts).Select(part => part.Text)], session.Has(all));
        var spec = new StudySpec(
            $"Ablation of {recipe.Name}",
            [],
            session.List(problems) is { Length: > 0 } given ? given : StudySpec.Given("--problems", ["classic"]));
        using var study = session.Open(Override(session, spec), variants);
        return Results.RunAndPublish(session, study, Folder(session, $"ablate-{recipe.Name}"));
    }
}
