namespace Lupine.Cli;

internal sealed class ExportCommand : Verb
{
    private readonly Argument<string> folder;
    private readonly Option<string[]> formats;
    private readonly Option<string> target;

    public ExportCommand()
        : base("export", "Write a study's figures as SVG, its tables as LaTeX and CSV, and its curves for IOHanalyzer.")
    {
        folder = Word("DIR", "The study's folder.");
        formats = List("--format", "FORMAT", $"Any of {string.Join(", ", Exporter.Formats)}. Default: all.");
        target = Value("--out", "DIR", "Where each format's folder goes. Default: export, inside the study's folder.");
    }

    public override int Execute(Session session)
    {
        string[] chosen = session.List(formats) is { Length: > 0 } given
            ? [.. given.Select(format => format.AsOneOf(Exporter.Formats)).Distinct()]
            : Exporter.Formats;
        string root = session.Text(target) ?? Path.Combine(session.Text(folder)!, "export");
        var (store, manifest) = Store.OpenStudy(session.Text(folder)!);
        using (store)
        {
            var comparison = Comparison.Of(store, manifest);
            foreach (string format in chosen)
                Exporter.Write(format, Path.Combine(root, format), store, manifest, comparison);
        }
        if (session.WantsJson)
            session.Terminal.Print(new JsonObject(chosen.Select(format => KeyValuePair.Create(format, (JsonNode?)Path.Combine(root, format)))));
        else
            Array.ForEach(chosen, format => session.Out.WriteLine(Path.Combine(root, format)));
        return App.Success;
    }
}
