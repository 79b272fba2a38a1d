using Lupine.Text;

namespace Lupine.Problems;

/// <summary>A name's run of cells: one, or a vector's. A choice keeps its labels.</summary>
internal sealed record Symbol(int Start, int Length, bool IsVector, IReadOnlyList<string> Choices);

/// <summary>The names of a formula file. Every value lives in one array of cells, the variables first.</summary>
internal sealed class Symbols
{
    private readonly Dictionary<string, Symbol> table = new(StringComparer.Ordinal);

    /// <summary>What the cells hold before an evaluation: the constants, and zeros.</summary>
    public List<double> Cells { get; } = [];

    public IEnumerable<string> Known => table.Keys;

    public Symbol? Find(string name) => table.GetValueOrDefault(name);

    public Symbol Define(string name, Node source, double[] values, bool isVector, IReadOnlyList<string>? choices = null)
    {
        if (!FormulaParser.IsName(name))
            throw source.Error($"a formula cannot use the name '{Names.Clip(name)}'. Use letters, digits and _, beginning with a letter.");
        var symbol = new Symbol(Cells.Count, values.Length, isVector, choices ?? []);
        Cells.AddRange(values);
        return table.TryAdd(name, symbol) ? symbol : throw source.Error($"the name '{name}' is already in use. Rename one.");
    }
}
