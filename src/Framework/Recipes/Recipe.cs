using System.Text.Json.Nodes;
using Lupine.Text;

namespace Lupine;

/// <summary>An algorithm: a resolved and checked arrangement of parts. It is immutable, so threads may share it.</summary>
public sealed class Recipe
{
    private string? fingerprint;

    internal Recipe(string name, SlotMap slots, IReadOnlyList<SwarmSpec> swarms) => (Name, Slots, Swarms) = (name, slots, swarms);

    /// <summary>The name; results never depend on it.</summary>
    public string Name { get; }

    /// <summary>One line about the algorithm.</summary>
    public string Summary { get; internal init; } = "";

    /// <summary>Where it was published.</summary>
    public string Citation { get; internal init; } = "";

    /// <summary>How closely it follows its source, and what was guessed.</summary>
    public string Fidelity { get; internal init; } = "";

    internal SlotMap Slots { get; }

    internal IReadOnlyList<SwarmSpec> Swarms { get; }

    /// <summary>The parts that are switched off, each with what happens instead.</summary>
    internal IReadOnlyDictionary<string, string> SwitchedOff { get; init; } = new Dictionary<string, string>();

    internal IEnumerable<PartSpec> Parts =>
        Swarms.SelectMany(swarm => swarm.Stages).Select(stage => stage.Slots).Prepend(Slots)
            .SelectMany(slots => slots.Values).SelectMany(specs => specs).SelectMany(spec => spec.Tree);

    internal IEnumerable<Plugin> Plugins =>
        Parts.SelectMany(spec => spec.Values.OfType<Recipe>().SelectMany(nested => nested.Plugins).Prepend(spec.Info.Plugin)).Distinct();

    /// <summary>Changes with any part, parameter or plugin that could change a result.</summary>
    internal string Fingerprint =>
        fingerprint ??= TextFile.Digest(
            JsonText.Line(ToJson(withDefaults: true)) + string.Join(',', Plugins.Select(plugin => plugin.Revision).Order(StringComparer.Ordinal)));

    /// <summary>Begins a search that the caller drives by ask and tell. The problem's own objective is never called.</summary>
    public Search Start(Problem problem, SolveOptions? options = null) => new(this, problem, options ?? new SolveOptions(), CancellationToken.None);

    /// <summary>Runs a search to its end. Cancelling returns the best point so far.</summary>
    public Result Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        var search = new Search(this, problem, options ?? new SolveOptions(), cancellation);
        try
        {
            while (!search.IsFinished)
            {
                problem.Evaluate(search.Ask());
                search.Tell();
            }
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            search.Cancel();
        }
        return search.Result;
    }

    /// <summary>A recipe that needs no other and resolves to this one.</summary>
    internal JsonObject ToJson(bool withDefaults)
    {
        var json = new JsonObject();
        WriteSlots(json, Slots, withDefaults);
        if (Swarms.Count == 1)
            return WriteStages(json, Swarms[0], withDefaults);
        json[nameof(Swarms)] = new JsonArray([.. Swarms.Select(swarm =>
            WriteStages(withDefaults || swarm.Share != 1 ? new JsonObject { ["Share"] = swarm.Share } : [], swarm, withDefaults))]);
        return json;
    }

    private static JsonObject WriteStages(JsonObject json, SwarmSpec swarm, bool withDefaults)
    {
        if (swarm.Stages.Count == 1)
            return WriteStage(json, swarm.Stages[0], withDefaults);
        json["Stages"] = new JsonArray([.. swarm.Stages.Select(stage => WriteStage([], stage, withDefaults))]);
        return json;
    }

    private static JsonObject WriteStage(JsonObject json, StageSpec stage, bool withDefaults)
    {
        if (stage.Chance < 1)
            json["Chance"] = stage.Chance;
        if (stage.Batch < Limits.Population)
            json["Batch"] = stage.Batch;
        WriteSlots(json, stage.Slots, withDefaults);
        return json;
    }

    private static void WriteSlots(JsonObject json, SlotMap slots, bool withDefaults)
    {
        foreach (var (slot, specs) in slots)
        {
            if (specs.Count > 1)
                json[slot.Key] = new JsonArray([.. specs.Select(spec => spec.ToJson(withDefaults))]);
            else if (specs.Count == 1 && (withDefaults || specs[0].Info.Name != slot.Neutral))
                json[slot.Key] = specs[0].ToJson(withDefaults);
        }
    }
}
