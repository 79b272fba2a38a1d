namespace Lupine.Cli;

internal sealed class SchemaCommand : Verb
{
    private readonly Argument<string> kind;

    public SchemaCommand()
        : base("schema", "Print a JSON schema for editors. That of the settings includes your plugins' parts.") => kind = Word("KIND", "settings or problem.");

    public override int Execute(Session session)
    {
        session.Terminal.Print(
            Node.Given("schema", session.Text(kind)!).AsOneOf("settings", "problem") == "settings"
                ? Schemas.OfSettings(session.Catalog)
                : Schemas.OfProblem());
        return App.Success;
    }
}
