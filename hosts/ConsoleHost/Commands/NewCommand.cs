namespace Lupine.Cli;

internal sealed class NewCommand : Verb
{
    private readonly Argument<string> kind, name;
    private readonly Option<string> folder, source;

    public NewCommand()
        : base("new", "Write a working problem file, program problem, study or plugin project. No file is overwritten.")
    {
        kind = Word("KIND", "problem, program, study or plugin.");
        name = Word("NAME", "What to call it.", isOptional: true);
        folder = Value("--out", "DIR", "Where to write it. Default: here.");
        source = Value("--source", "DIR", "For a plugin: a folder that holds Lupine's packages.");
    }

    public override int Execute(Session session)
    {
        string chosen = Node.Given("new", session.Text(kind)!).AsOneOf("problem", "program", "study", "plugin");
        string title = session.Text(name) ?? (chosen == "plugin" ? "MyPlugin" : $"my-{chosen}");
        title = title.EndsWith(".json", StringComparison.OrdinalIgnoreCase) ? title[..^5] : title;
        if (
            title.Length is 0 or > 60
            || !char.IsAsciiLetter(title[0])
            || !title.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_'))
            throw new InputException(
                $"'{Names.Clip(title)}' cannot be used as a name. Begin with a letter and use up to 60 letters, digits, - and _; --out names the folder.");

        string type = string.Concat(title.Split(['-', '_'], StringSplitOptions.RemoveEmptyEntries).Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        (string Template, string Path)[] plan = chosen switch
        {
            "problem" => [("problem.json", $"{title}.json")],
            "program" => [("program.json", $"{title}.json"), ("program.py", $"{title}.py")],
            "study" =>
            [
                ("study.json", File.Exists(Path.Combine(session.Text(folder) ?? "", "appsettings.json")) ? $"{title}.json" : "appsettings.json"),
            ],
            _ =>
            [
                ("plugin.slnx", $"{title}/{title}.slnx"),
                ("plugin.csproj", $"{title}/src/{title}.csproj"),
                ("plugin.cs", $"{title}/src/{type}Jitter.cs"),
                ("tests.csproj", $"{title}/tests/{title}.Tests.csproj"),
                ("tests.cs", $"{title}/tests/{type}JitterTests.cs"),
                ("plugin.json", $"{title}/appsettings.json"),
                .. session.Text(source) is null ? [] : new[] { ("nuget.config", $"{title}/nuget.config") },
            ],
        };
        string[] paths = Array.ConvertAll(plan, file => Path.Combine(session.Text(folder) ?? "", file.Path));
        if (Array.Find(paths, Path.Exists) is { } taken)
            throw new InputException($"{taken} already exists, and nothing was written. Choose another name, or another --out.");
        foreach (var (file, path) in plan.Zip(paths))
        {
            TextFile.Write(
                path,
                Settings
                    .Resource(file.Template)
                    .Replace("@NAME@", title)
                    .Replace("@TYPE@", type)
                    .Replace("@PART@", $"{Names.Hyphenate(type)}-jitter")
                    .Replace("@VERSION@", typeof(Part).Assembly.GetName().Version!.ToString(3))
                    .Replace("@SOURCE@", System.Security.SecurityElement.Escape(Path.GetFullPath(session.Text(source) ?? "."))));
        }

        string next = chosen switch
        {
            "problem" => $"lupine solve {paths[0]}",
            "program" => $"lupine solve {paths[0]} --budget 2000",
            "study" => $"lupine run {title}{(paths[0] == "appsettings.json" ? "" : $" --config {paths[0]}")}",
            _ =>
                $"cd {Path.GetDirectoryName(paths[0])} && dotnet test && dotnet build src -c Release -o plugins/{title} && lupine ablate {title}-GWO --problems classic+shift --runs 10",
        };
        if (chosen == "plugin" && session.Text(source) is null)
            session.Terminal.Say("The project needs Lupine's packages. If no NuGet source has them yet, add their folder with 'dotnet nuget add source DIR'.");
        if (session.WantsJson)
            session.Terminal.Print(new JsonObject { ["files"] = JsonText.Array(paths), ["next"] = next });
        else
            session.Out.WriteLine($"Wrote {string.Join(", ", paths)}\nNext: {next}");
        return App.Success;
    }
}
