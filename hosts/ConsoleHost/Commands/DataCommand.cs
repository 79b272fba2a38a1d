namespace Lupine.Cli;

internal sealed class DataCommand : Verb
{
    private readonly Argument<string> suite;
    private readonly Option<string> source;

    public DataCommand()
        : base("data", "Download or import a suite's official data. With no suite, show what is installed.")
    {
        suite = Word("SUITE", "cec2017 or cec2022.", isOptional: true);
        source = Value("--from", "SOURCE", "A zip, a folder, or the address of a mirror of the official archive.");
    }

    public override int Execute(Session session)
    {
        DataSet[] sets = [.. session.Catalog.Plugins.SelectMany(plugin => plugin.ProblemSources).SelectMany(problems => problems.DataSets)];
        string directory = session.Settings.DataDirectory;
        if (session.Text(suite) is { } name)
        {
            sets =
            [
                Array.Find(sets, set => Names.Same(set.Name, name))
                    ?? throw new InputException(Names.Unknown("suite", name, sets.Select(set => set.Name))),
            ];
            session.Terminal.Say($"Reading {session.Text(source) ?? sets[0].Address.AbsoluteUri}");
            DataInstaller.Install(sets[0], session.Text(source), directory, session.Terminal.Cancellation);
        }
        else if (session.Text(source) is not null)
        {
            throw new InputException($"--from needs the suite's name, as in 'lupine data {sets[0].Name} --from FILE'.");
        }

        var states = sets.Select(set =>
                (
                    set.Name,
                    Folder: set.Folder(directory),
                    set.Files.Count,
                    Missing: set.Files.Where(file => !File.Exists(Path.Combine(set.Folder(directory), file))).ToArray()))
            .ToList();
        if (session.WantsJson)
        {
            session.Terminal.Print(
                new JsonArray([
                    .. states.Select(state => new JsonObject
                    {
                        ["name"] = state.Name,
                        ["folder"] = state.Folder,
                        ["files"] = state.Count - state.Missing.Length,
                        ["missing"] = JsonText.Array(state.Missing),
                    }),
                ]));
            return App.Success;
        }
        foreach (var (title, folder, count, missing) in states)
            session.Out.WriteLine(
                $"{title}: {count - missing.Length} of {count} files in {folder}"
                    + (missing.Length == 0 ? "" : $"; {missing[0]} is among the missing. 'lupine data {title}' downloads them all."));
        return App.Success;
    }
}
