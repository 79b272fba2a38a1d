using System.Runtime.InteropServices;

namespace Lupine.Studies;

/// <summary>A study with its recipes resolved and its problems open.</summary>
internal sealed class Study : IDisposable
{
    public Study(StudySpec spec, Catalog catalog, ProblemOptions options, IEnumerable<Recipe>? recipes = null)
    {
        Spec = spec;
        Recipes =
        [
            .. (recipes ?? spec.Algorithms.Select(name => catalog.GetRecipe(name.Locate(() => catalog.Definition(name.AsText())).Name))).DistinctBy(
                recipe => recipe.Name),
        ];
        if (Recipes.Length > Limits.AlgorithmsInStudy)
            throw new InputException($"A study may have at most {Limits.AlgorithmsInStudy} algorithms; '{spec.Name}' has {Recipes.Length}.");
        string[] names = [.. Recipes.Select(recipe => recipe.Name)];
        int control = spec.Control is null ? 0 : Array.IndexOf(names, spec.Control.AsOneOf(names));

        var described = new OrderedDictionary<(string, int), ProblemInfo>();
        foreach (var (node, source) in spec.Problems.SelectMany(node => Expand(node, catalog).Select(source => (node, source))))
        {
            foreach (int? dimension in spec.Dimensions.Cast<int?>().DefaultIfEmpty())
            {
                var problem = node.Locate(() => catalog.GetProblem(source, options with { Dimension = dimension }));
                var info = Describe(problem, spec);
                if (described.TryAdd((info.Name, info.Dimension), info))
                    Problems.Add((problem, source));
                else if (described[(info.Name, info.Dimension)].Fingerprint != info.Fingerprint)
                    throw node.Error($"another problem of this study is also called '{info.Name}'. Give one of the files its own \"Name\".");
                if (Problems.Count > Limits.ProblemsInStudy)
                    throw node.Error($"a study may have at most {Limits.ProblemsInStudy} problems.");
            }
        }

        var plugins = Recipes
            .SelectMany(recipe => recipe.Plugins)
            .Select(plugin => plugin.Revision)
            .Concat(
                catalog
                    .Plugins.Where(plugin => Problems.Exists(entry => entry.Problem.Origin.StartsWith(plugin.Revision, StringComparison.Ordinal)))
                    .Select(plugin => plugin.Revision));
        Manifest = new Manifest(
            spec.Name, spec.Seed, spec.Budget, spec.Runs, control, spec.Floor,
            [.. Recipes.Select(recipe => Describe(recipe) with { Without = Ablation.Difference(catalog, Recipes[control], recipe) })],
            [.. described.Values], [.. plugins.Distinct().Order(StringComparer.Ordinal)], DescribeMachine());
    }

    public StudySpec Spec { get; }

    public Manifest Manifest { get; }

    public Recipe[] Recipes { get; }

    /// <summary>Each problem, with the name or path that opens it.</summary>
    public List<(Problem Problem, string Source)> Problems { get; } = [];

    public static AlgorithmInfo Describe(Recipe recipe) =>
        new(recipe.Name, recipe.Fingerprint, JsonText.Pretty(recipe.ToJson(withDefaults: true)), recipe.Citation, recipe.Fidelity, []);

    public static string DescribeMachine()
    {
        const string CpuInfo = "/proc/cpuinfo";
        string? processor = File.Exists(CpuInfo)
            ? File.ReadLines(CpuInfo).FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':', 2)[^1].Trim()
            : null;
        return $"{processor ?? RuntimeInformation.ProcessArchitecture.ToString()}, {Environment.ProcessorCount} cores, {RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}";
    }

    public Job JobFor(Pair pair, int run) => new(Recipes[pair.Algorithm], Problems[pair.Problem].Problem, pair.Key, Manifest.Budget, Manifest.Seed, run);

    public void Dispose() => Problems.ForEach(entry => (entry.Problem as IDisposable)?.Dispose());

    /// <summary>A suite's problems, or one problem. A path is taken from the folder of the file that names it.</summary>
    private static string[] Expand(Node node, Catalog catalog)
    {
        string name = node.AsText(), plain = Displacement.Split(name).Name;
        if (catalog.Suite(name) is { Length: > 0 } suite)
            return suite;
        string folder = node.Line > 0 ? Path.GetDirectoryName(node.File) ?? "" : "";
        return [catalog.FindProblem(plain) is null && File.Exists(Path.Combine(folder, plain)) ? Path.Combine(folder, name) : name];
    }

    private static ProblemInfo Describe(Problem problem, StudySpec spec)
    {
        string box = string.Join(
            ' ',
            problem.Variables.Select(variable =>
                $"{variable.Kind}{variable.IsLogScaled}{Numbers.RoundTrip(variable.Min)}:{Numbers.RoundTrip(variable.Max)}"));
        string identity = $"{problem.Name} {problem.Revision} {problem.Origin} {problem.Goal} {box} {Numbers.Whole(spec.Budget)} {Numbers.Whole(spec.Seed)}";
        bool isCentred =
            problem
                .OptimalPoint?.Select((value, j) => Math.Abs(value) <= 0.02 * (problem.Variables[j].Max - problem.Variables[j].Min))
                .All(near => near) == true;
        return new ProblemInfo(
            problem.Name, problem.Variables.Count, TextFile.Digest(identity), problem.Goal == Goal.Maximize, problem.OptimalValue, isCentred,
            [.. problem.Variables.Select(variable => new VariableInfo(variable.Name, [.. variable.Choices]))],
            [.. problem.Constraints.Select(constraint => new ConstraintInfo(constraint.Name, constraint.IsEquality, constraint.Tolerance))]);
    }
}
