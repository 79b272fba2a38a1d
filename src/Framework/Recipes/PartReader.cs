using System.Text.Json;
using Lupine.Text;

namespace Lupine;

/// <summary>Reads the parts of one recipe and their parameters, applying the Off and Set of the recipe and its ancestors.</summary>
internal sealed class PartReader
{
    private readonly Catalog catalog;
    private readonly Func<Node, Recipe> readRecipe;
    private readonly int ownLevel;
    private readonly Dictionary<string, Layered> off = new(Names.Comparer);
    private readonly List<(string Part, Layered Values)> sets = [];
    private readonly SortedSet<string> seen = new(Names.Comparer);
    private int partCount;

    public PartReader(Catalog catalog, List<Node> lineage, Func<Node, Recipe> readRecipe)
    {
        (this.catalog, this.readRecipe, ownLevel) = (catalog, readRecipe, lineage.Count - 1);
        for (int level = 0; level < lineage.Count; level++)
        {
            foreach (var entry in lineage[level]["Off"]?.AsList() ?? [])
                off[entry.AsText()] = new Layered(entry, level);
            foreach (var (part, values) in lineage[level]["Set"]?.AsObject() ?? [])
                sets.Add((part, new Layered(values, level)));
        }
    }

    public Dictionary<string, string> SwitchedOff { get; } = new(Names.Comparer);

    public PartSpec[] ReadSlot(Slot slot, Layered? given, Node owner)
    {
        var (min, max) = slot == Slot.Population ? (2, Limits.Population) : (double.NegativeInfinity, double.PositiveInfinity);
        if (slot == Slot.Population && given?.Node is { Kind: JsonValueKind.Number } size)
            size.AsWhole(min, max);
        var entries = given?.Node.AsList() ?? [];
        if (!slot.IsList && entries.Count > 1)
            throw given!.Value.Node.Error($"'{slot.Key}' takes one part, not {entries.Count}.");

        string? instead = slot == Slot.Population ? null : slot.WithoutPart ?? slot.Neutral;
        var specs = ReadAll(entries, given?.Level ?? 0, slot.Role, instead, min, max);
        if (specs.Length > 0 || slot.WithoutPart is not null)
            return specs;
        return slot.Neutral is null
            ? throw owner.Error($"the key '{slot.Key}' is missing. Give one, or build on a recipe with \"Extends\".")
            : ReadAll([Default(slot.Neutral, owner)], 0, slot.Role, null, min, max);
    }

    /// <summary>The recipe's own Off and Set must each name a part that it has.</summary>
    public void RequireAllMatched()
    {
        foreach (var (part, entry) in off.Select(pair => (pair.Key, pair.Value)).Concat(sets))
        {
            if (entry.Level == ownLevel && !seen.Contains(part))
                throw entry.Node.Error("this matches nothing in the recipe: " + Names.Unknown("part", part, seen.Where(name => name != PartSpec.Constant)));
        }
    }

    public InputException CannotSwitchOff(string part, string reason) => off[part].Node.Error($"'{part}' cannot be switched off: {reason}.");

    private static Node Default(string json, Node owner) => json is ['{' or '[', ..]
        ? JsonSource.Parse(json, $"{owner.Place} (default)")
        : new Node(JsonValueKind.String, owner.File, owner.Path, owner.Line, owner.Column) { Text = json };

    private PartSpec[] ReadAll(List<Node> entries, int level, Type role, string? instead, double min, double max) =>
        [.. entries.Select(entry => Read(entry, level, role, instead, min, max)).OfType<PartSpec>()];

    /// <summary>Null when the part is off; <paramref name="instead"/> says what then happens, and is null where nothing can.</summary>
    private PartSpec? Read(Node node, int level, Type role, string? instead, double min, double max)
    {
        if (++partCount > Limits.PartsInRecipe)
            throw node.Error($"a recipe may hold at most {Limits.PartsInRecipe} parts.");
        if (role == typeof(Schedule) && Numbers.TryParse(node.Text, out _))
            return new PartSpec(node.Locate(() => catalog.Part(PartSpec.Constant, role)), [node.AsNumber(min, max)], node.Place);

        var nameNode = node.IsObject ? node.Required("Part") : node;
        string name = nameNode.AsText();
        var info = nameNode.Locate(() => catalog.Part(name, role));
        seen.Add(info.Name);
        if (node.IsObject)
            node.Only(["Part", .. info.Parameters.Select(parameter => parameter.Name)]);
        if (off.TryGetValue(info.Name, out var switchedOff))
        {
            if (switchedOff.Level < level)
                throw node.Error($"'{info.Name}' is switched off at {switchedOff.Node.Place}, and Off adds up along Extends. Extend a recipe that has it on.");
            SwitchedOff[info.Name] = instead
                ?? throw CannotSwitchOff(info.Name, $"the recipe cannot do without a {PartInfo.RoleName(role)} there. Name another in its place");
            return null;
        }

        var overrides = sets.FindAll(set => Names.Same(set.Part, info.Name));
        overrides.ForEach(set => set.Values.Node.Only([.. info.Parameters.Select(parameter => parameter.Name)]));
        return new PartSpec(info, [.. info.Parameters.Select(parameter =>
        {
            Layered? given = node[parameter.Name] is { } written ? new Layered(written, level) : null;
            foreach (var (_, set) in overrides)
            {
                if (set.Node[parameter.Name] is { } value && (given is null || set.Level >= given.Value.Level))
                    given = set with { Node = value };
            }
            if (given is null && parameter.Initial is { } initial)
                return initial;
            string Fallback() => parameter.DefaultJson ?? throw node.Error($"'{info.Name}' needs the parameter '{parameter.Name}'. {parameter.Summary}");
            return ReadValue(parameter, given ?? new Layered(Default(Fallback(), node), 0));
        })], node.Place);
    }

    private object ReadValue(ParameterInfo parameter, Layered given)
    {
        var (node, min, max) = (given.Node, parameter.Min, parameter.Max);
        return parameter.Kind switch
        {
            ParameterKind.Whole => (int)node.AsWhole(Math.Max(min, int.MinValue), Math.Min(max, int.MaxValue)),
            ParameterKind.Number => node.AsNumber(min, max),
            ParameterKind.Flag => node.AsFlag(),
            ParameterKind.Option => Enum.GetValues(parameter.ItemType).GetValue(Array.IndexOf(parameter.Options, node.AsOneOf(parameter.Options)))!,
            ParameterKind.Numbers => node.AsList().Select(item => item.AsNumber(min, max)).ToArray(),
            ParameterKind.Recipe => readRecipe(node),
            ParameterKind.Part => ReadAll([node], given.Level, parameter.ItemType, null, min, max),
            _ => ReadAll(node.AsList(), given.Level, parameter.ItemType, $"left out of {parameter.Name}", min, max),
        };
    }
}
