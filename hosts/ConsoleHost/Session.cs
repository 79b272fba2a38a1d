using Microsoft.Extensions.DependencyInjection;

namespace Lupine.Cli;

/// <summary>One command's arguments and services. Settings and plugins are loaded only if it asks for them.</summary>
internal sealed record Session(ParseResult Line, IServiceProvider Services, Terminal Terminal, bool WantsJson)
{
    public Settings Settings => Services.GetRequiredService<Settings>();

    public Catalog Catalog => Services.GetRequiredService<Catalog>();

    public TextWriter Out => Terminal.Out;

    public ProblemOptions ProblemOptions => new() { DataDirectory = Settings.DataDirectory, Workers = Settings.Workers, Warn = Terminal.Say };

    public string? Text(Option<string> option) =>
        Line.GetValue(option) is "" ? throw new InputException($"{option.Name}: the value is empty.") : Line.GetValue(option);

    public string? Text(Argument<string> argument) => Line.GetValue(argument) switch
    {
        "" => throw new InputException($"{argument.Name} is empty."),
        ['-', '-', ..] option => throw new InputException(Names.Unknown("option", option, Line.CommandResult.Command.Options.Select(known => known.Name))),
        var text => text,
    };

    public bool Has(Option<bool> flag) => Line.GetValue(flag);

    /// <summary>The entries of a list, separated by spaces or commas.</summary>
    public Node[] List(Option<string[]> option) => StudySpec.Given(option.Name, (Line.GetValue(option) ?? []).SelectMany(entry =>
        File.Exists(entry) ? [entry] : entry.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)));

    public Node? Node(Option<string> option) => Text(option) is { } text ? Lupine.Text.Node.Given(option.Name, text) : null;

    public long? Whole(Option<string> option, double min, double max) => Node(option)?.AsWhole(min, max);

    public Runner Runner(string label) => new(Settings.Workers ?? Environment.ProcessorCount, Terminal.Cancellation) { Progress = Terminal.ProgressBar(label) };

    public Study Open(StudySpec spec, IEnumerable<Recipe>? recipes = null) =>
        new(spec, Catalog, ProblemOptions with { Workers = Settings.Workers ?? Environment.ProcessorCount }, recipes);
}
