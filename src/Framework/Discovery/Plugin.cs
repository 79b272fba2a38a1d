using System.Composition;
using System.Composition.Hosting;
using System.Reflection;
using Lupine.Text;

namespace Lupine;

/// <summary>One assembly and what it exports. Each has a MEF container of its own, so a broken one spoils no other.</summary>
internal sealed class Plugin
{
    private readonly Assembly assembly;
    private readonly Lazy<CompositionHost> container;

    public Plugin(Assembly assembly, string file, bool isBuiltIn)
    {
        (this.assembly, File, IsBuiltIn) = (assembly, file, isBuiltIn);
        var types = Array.FindAll(assembly.GetTypes(), type => !type.IsAbstract && type.IsDefined(typeof(ExportAttribute), inherit: false));
        container = new(() => new ContainerConfiguration().WithParts(types).CreateContainer());

        // A part is activated by name when a recipe first uses it: MEF compiles code for each, which start-up cannot afford for all.
        foreach (var type in types)
        {
            if (type.GetCustomAttribute<PartAttribute>() is not { } part)
                continue;
            if (!type.IsSubclassOf(typeof(Part)))
                throw new InputException($"{type.Name} is marked [Part] but derives from no role, such as Move.");
            Parts.Add(new PartInfo(type, part, this, () => container.Value.GetExport<Part>(part.Name)));
        }
        ProblemSources = Exports<ProblemSource>(types);
        Problems = [.. ProblemSources.SelectMany(source => source.Problems)];
        Recipes = [.. Exports<RecipeSource>(types).SelectMany(source => source.Documents).SelectMany(json => JsonSource.Parse(json, file).AsObject())];
    }

    public string File { get; }

    public bool IsBuiltIn { get; }

    public string Name => assembly.GetName().Name!;

    public string Version => assembly.GetName().Version?.ToString(3) ?? "0.0.0";

    /// <summary>Authors rebuild a plugin without raising its version, so the compiler's hash of its code counts too.</summary>
    public string Revision => IsBuiltIn ? $"{Name} {Version}" : $"{Name} {Version} {assembly.ManifestModule.ModuleVersionId:N}";

    public List<PartInfo> Parts { get; } = [];

    public ProblemSource[] ProblemSources { get; }

    public ProblemEntry[] Problems { get; }

    public KeyValuePair<string, Node>[] Recipes { get; }

    private T[] Exports<T>(Type[] types) => Array.Exists(types, typeof(T).IsAssignableFrom) ? [.. container.Value.GetExports<T>()] : [];
}
