using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Lupine.Text;

namespace Lupine;

/// <summary>Every part, recipe and problem that the plugins offer. Names are matched in any case. Threads may share it.</summary>
public sealed class Catalog
{
    internal const string DefaultAlgorithm = "Apex";
    private static readonly Lazy<Catalog> BuiltIn = new(() => Load(new CatalogOptions()));
    private readonly OrderedDictionary<string, PartInfo> parts = new(Names.Comparer);
    private readonly OrderedDictionary<string, Node> definitions = new(Names.Comparer);
    private readonly OrderedDictionary<string, (ProblemEntry Entry, Plugin Plugin)> problems = new(Names.Comparer);
    private readonly ConcurrentDictionary<string, Recipe> recipes = new(Names.Comparer);
    private readonly List<string> warnings = [];

    internal Catalog(CatalogOptions options, IEnumerable<KeyValuePair<string, Node>> userRecipes)
    {
        Plugins =
        [
            .. PluginFinder.Shipped(),
            .. options.Assemblies.Select(assembly => new Plugin(assembly, $"{assembly.GetName().Name}.dll", isBuiltIn: false)),
        ];
        if (options.PluginDirectory is { } folder)
            Plugins.AddRange(
                Directory.Exists(folder)
                    ? PluginFinder.InFolder(folder, warnings.Add)
                    : throw new InputException($"{folder}: no such plugins folder."));

        foreach (var plugin in Plugins)
        {
            foreach (var part in plugin.Parts)
                Register(parts, "part", part.Name, part, other => other.Plugin.File);
            foreach (var entry in plugin.Problems)
                Register(problems, "problem", entry.Name, (Entry: entry, Plugin: plugin), other => other.Plugin.File);
        }
        foreach (var (name, definition) in Plugins.SelectMany(plugin => plugin.Recipes).Concat(userRecipes))
            Register(definitions, "algorithm", name, definition, other => other.File);
    }

    /// <summary>The catalogue of built-in parts, recipes and problems.</summary>
    public static Catalog Default => BuiltIn.Value;

    /// <summary>The names of the recipes.</summary>
    public IReadOnlyList<string> Algorithms => definitions.Keys;

    /// <summary>One message for each file that could not be loaded as a plugin.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    internal List<Plugin> Plugins { get; }

    internal IEnumerable<PartInfo> Parts => parts.Values;

    internal IEnumerable<ProblemEntry> Problems => problems.Values.Select(problem => problem.Entry);

    /// <summary>Discovers the built-in plugins and those that the options name.</summary>
    public static Catalog Load(CatalogOptions options) => new(options, []);

    /// <summary>The recipe with this name; with none, the one that <c>lupine solve</c> uses.</summary>
    public Recipe GetRecipe(string? name = null)
    {
        var (proper, definition) = Definition(name ?? DefaultAlgorithm);
        return recipes.GetOrAdd(proper, _ => RecipeReader.Read(this, proper, definition, []));
    }

    /// <summary>Resolves a recipe written as JSON, which may extend any in the catalogue.</summary>
    public Recipe ParseRecipe(string json) => Resolve("custom", JsonSource.Parse(json, "recipe"));

    /// <summary>Opens a problem by name, or a problem file by its path. Dispose of it if it is <see cref="IDisposable"/>.</summary>
    public Problem GetProblem(string nameOrPath, ProblemOptions? options = null)
    {
        options ??= new ProblemOptions();
        if (options.Dimension is < 1 or > Limits.Dimension)
            throw new InputException($"The dimension must be between 1 and {Limits.Dimension}, not {options.Dimension}.");
        if (problems.TryGetValue(nameOrPath, out var known))
            return Stamp(known.Entry.Create(options), known.Plugin);
        if (!File.Exists(nameOrPath))
        {
            var (plain, moves) = Displacement.Split(nameOrPath);
            if (!moves.IsNone)
                return MovedProblem.Create(GetProblem(plain, options), moves);
            throw new InputException(Suite(nameOrPath) is [var first, ..] ? $"'{nameOrPath}' is a suite; name one problem, such as '{first}'."
                : Path.HasExtension(nameOrPath) ? $"{nameOrPath}: no such problem file."
                : Names.Unknown("problem", nameOrPath, problems.Keys.Concat(Problems.Select(entry => entry.Suite).OfType<string>().Distinct())));
        }

        // The built-in source takes any file, so it is asked last.
        foreach (var plugin in Plugins.OrderBy(plugin => plugin.IsBuiltIn))
        {
            if (plugin.ProblemSources.Select(source => source.OpenFile(nameOrPath, options)).FirstOrDefault(problem => problem is not null) is { } opened)
                return Stamp(opened, plugin, plugin.IsBuiltIn ? "" : TextFile.Digest(File.ReadAllBytes(nameOrPath)));
        }
        throw new InputException($"{nameOrPath}: no plugin can read this kind of problem file.");
    }

    internal Recipe Resolve(string name, Node definition) => RecipeReader.Read(this, name, definition, []);

    /// <summary>Resolves a recipe that a program made; null if it cannot work.</summary>
    internal Recipe? TryResolve(string name, JsonObject definition)
    {
        try
        {
            return Resolve(name, JsonSource.Parse(JsonText.Line(definition), name));
        }
        catch (InputException)
        {
            return null;
        }
    }

    internal (string Name, Node Definition) Definition(string name) => definitions.IndexOf(name) is >= 0 and var index
        ? (definitions.GetAt(index).Key, definitions.GetAt(index).Value)
        : throw new InputException(Names.Unknown("algorithm", name, definitions.Keys));

    internal PartInfo Part(string name, Type role)
    {
        if (!parts.TryGetValue(name, out var part))
            throw new InputException(Names.Unknown($"{PartInfo.RoleName(role)} part", name, Providers(role)));
        return role.IsAssignableFrom(part.Type)
            ? part
            : throw new InputException(
                $"'{part.Name}' has the role {PartInfo.RoleName(part.Role)}, but this place takes the role {PartInfo.RoleName(role)}: {string.Join(", ", Providers(role))}.");
    }

    internal IEnumerable<string> Providers(Type need) => Parts.Where(part => need.IsAssignableFrom(part.Type)).Select(part => part.Name);

    /// <summary>The names of a suite's problems; empty if there is no such suite.</summary>
    internal string[] Suite(string name)
    {
        var (suite, moves) = Displacement.Split(name);
        return [.. Problems.Where(entry => Names.Same(entry.Suite, suite)).Select(entry => entry.Name + moves.Suffix)];
    }

    internal ProblemEntry? FindProblem(string name) => problems.GetValueOrDefault(name).Entry;

    private static Problem Stamp(Problem problem, Plugin plugin, string content = "")
    {
        problem.Origin = plugin.Revision + content;
        return problem;
    }

    private static void Register<T>(OrderedDictionary<string, T> table, string kind, string name, T item, Func<T, string> file)
    {
        if (!table.TryAdd(name, item))
            throw new InputException($"The {kind} '{name}' is defined twice: in {file(table[name])} and in {file(item)}. Rename or remove one.");
    }
}
