namespace Lupine.Cli;

/// <summary>The options that every command takes.</summary>
internal sealed class CommonOptions
{
    public Option<string> Config { get; } = Verb.Text("--config", "FILE", "Settings. Default: ./appsettings.json, if it exists.");

    public Option<string> Plugins { get; } = Verb.Text("--plugins", "DIR", "The plugins folder. Default: ./plugins, if it exists.");

    public Option<string> Data { get; } = Verb.Text("--data", "DIR", "The folder that holds cec2017/input_data and cec2022/input_data.");

    public Option<string> Workers { get; } = Verb.Text("--workers", "N", "Runs, or evaluations of an external program, at once.");

    public Option<bool> Json { get; } = new("--json") { Description = "Print the result as JSON." };

    public void AddTo(RootCommand root)
    {
        foreach (var option in new Option[] { Config, Plugins, Data, Workers, Json })
        {
            option.Recursive = true;
            root.Options.Add(option);
        }
    }
}
