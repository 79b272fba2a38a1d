namespace Lupine.Studies;

/// <summary>A study as its settings describe it. Names keep the place where they were written, for errors.</summary>
internal sealed record StudySpec(string Name, IReadOnlyList<Node> Algorithms, IReadOnlyList<Node> Problems)
{
    public static readonly string[] Keys = ["Summary", "Algorithms", "Problems", "Dimension", "Budget", "Runs", "Seed", "Control", "Floor"];

    public string Summary { get; init; } = "";

    /// <summary>Empty for each problem's own default.</summary>
    public IReadOnlyList<int> Dimensions { get; init; } = [];

    public long Budget { get; init; } = 30_000;

    public int Runs { get; init; } = 30;

    public long Seed { get; init; } = 1;

    public Node? Control { get; init; }

    /// <summary>In the statistics, an error below this counts as none.</summary>
    public double Floor { get; init; }

    /// <summary>Reads a study from its definitions, the built-in one first. A later key replaces an earlier one whole.</summary>
    public static StudySpec Read(string name, IReadOnlyList<Node> layers)
    {
        Node? Find(string key) => layers.Select(layer => layer.Only(Keys)[key]).LastOrDefault(value => value is not null);
        List<Node> NamesIn(string key) =>
            (Find(key) ?? layers[^1].Required(key)) is var list && list.AsList() is { Count: > 0 } names
                ? names
                : throw list.Error("give at least one name.");

        var spec = new StudySpec(name, NamesIn("Algorithms"), NamesIn("Problems"));
        return spec with
        {
            Summary = Find("Summary")?.AsText() ?? "",
            Dimensions = Find("Dimension")?.AsList().ConvertAll(dimension => (int)dimension.AsWhole(1, Limits.Dimension)) ?? [],
            Budget = Find("Budget")?.AsWhole(1, Limits.Budget) ?? spec.Budget,
            Runs = (int)(Find("Runs")?.AsWhole(1, Limits.Runs) ?? spec.Runs),
            Seed = Find("Seed")?.AsWhole(long.MinValue, long.MaxValue) ?? spec.Seed,
            Control = Find("Control"),
            Floor = Find("Floor")?.AsNumber(0) ?? 0,
        };
    }

    /// <summary>Names that came from somewhere other than a file.</summary>
    public static Node[] Given(string source, IEnumerable<string> names) => [.. names.Select(name => Node.Given(source, name))];
}
