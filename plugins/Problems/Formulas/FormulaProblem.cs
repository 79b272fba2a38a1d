using System.Buffers;
using System.Text.Json;
using Lupine.Text;

namespace Lupine.Problems;

/// <summary>A problem whose objective and constraints are formulas.</summary>
internal sealed class FormulaProblem : Problem
{
    private const int LetLimit = 10_000;
    private readonly double[] initialCells;
    private readonly double[]?[] choiceValues;
    private readonly (int Cell, Func<double[], double> Value)[] lets;
    private readonly Func<double[], double> objective;
    private readonly Func<double[], double>[] gaps;

    private FormulaProblem(ProblemFile file, Symbols symbols, (int, Func<double[], double>)[] lets, (Constraint Constraint, Func<double[], double> Gap)[] rules)
        : base(file.Name, file.Variables, rules.Select(rule => rule.Constraint), file.Goal)
    {
        (initialCells, this.lets, objective, gaps) = ([.. symbols.Cells], lets, Compile(symbols, file.Objective), [.. rules.Select(rule => rule.Gap)]);
        choiceValues = [.. Variables.Select(variable => variable.Kind == VariableKind.Choice ? ChoiceValues(variable.Choices) : null)];
    }

    public static FormulaProblem Create(ProblemFile file)
    {
        var symbols = new Symbols();
        foreach (var declaration in file.Declarations)
            symbols.Define(
                declaration.Name,
                declaration.Source,
                new double[declaration.Variables.Length],
                declaration.IsVector,
                declaration.Variables[0].Choices);
        foreach (var (name, value) in file.Root["Constants"]?.AsObject() ?? [])
            symbols.Define(
                name,
                value,
                value.Kind == JsonValueKind.Array ? [.. value.Items.Select(item => item.AsNumber())] : [value.AsNumber()],
                value.Kind == JsonValueKind.Array);

        var lets = new List<(int, Func<double[], double>)>();
        foreach (var (name, source) in file.Root["Let"]?.AsObject() ?? [])
        {
            var value = lets.Count < LetLimit ? Compile(symbols, source) : throw source.Error($"'Let' may hold at most {LetLimit} names.");
            lets.Add((symbols.Define(name, source, [0], isVector: false).Start, value));
        }
        return new FormulaProblem(file, symbols, [.. lets], [.. file.Constraints.SelectMany(node => ReadRules(symbols, node, file.Tolerance))])
        {
            OptimalValue = file.Optimum,
            IsSelfContained = true,
            Revision = TextFile.Digest(file.Root.ToString()),
        };
    }

    /// <summary>What a formula sees of each choice: its number if all are numbers, or else its place from 1.</summary>
    public static double[] ChoiceValues(IReadOnlyList<string> labels)
    {
        double[] numbers = new double[labels.Count];
        return Enumerable.Range(0, labels.Count).All(i => Numbers.TryParse(labels[i], out numbers[i]))
            ? numbers
            : [.. Enumerable.Range(1, labels.Count).Select(place => (double)place)];
    }

    public override void Evaluate(Batch batch)
    {
        double[] cells = ArrayPool<double>.Shared.Rent(initialCells.Length);
        initialCells.CopyTo(cells, 0);
        for (int i = 0; i < batch.Count; i++)
        {
            batch.Cancellation.ThrowIfCancellationRequested();
            var x = batch.Point(i);
            for (int j = 0; j < x.Length; j++)
                cells[j] = choiceValues[j] is { } values ? values[(int)x[j]] : x[j];
            foreach (var (cell, value) in lets)
                cells[cell] = value(cells);
            batch.Values[i] = objective(cells);
            var constraints = batch.Constraints(i);
            for (int k = 0; k < gaps.Length; k++)
                constraints[k] = gaps[k](cells);
        }
        ArrayPool<double>.Shared.Return(cells);
    }

    private static Func<double[], double> Compile(Symbols symbols, Node source)
    {
        var formula = new Formula(source);
        return formula.Use(new FormulaCompiler(symbols, formula).Compile);
    }

    private static (Constraint, Func<double[], double>)[] ReadRules(Symbols symbols, Node node, double tolerance)
    {
        var formula = new Formula(node.IsObject ? node.Only("Name", "Rule", "Tolerance").Required("Rule") : node);
        return formula.Use(syntax =>
        {
            if (syntax is not ChainSyntax { IsComparison: true, Links.Count: <= 2 } chain || chain.Links.Any(link => link.Operator == "!="))
                throw new FormulaException(syntax.At, "a constraint compares with <=, >= or ==, as in x + y <= 1 or 0 <= x - y <= 2.");
            return chain
                .Links.Select(
                    (link, i) =>
                    {
                        string name =
                            (node["Name"]?.AsText() ?? formula.Text)
                            + (
                                chain.Links.Count == 1 ? ""
                                : i == 0 ? " (left)"
                                : " (right)");
                        var constraint =
                            link.Operator[0] == '='
                                ? Constraint.EqualToZero(name, node["Tolerance"]?.AsNumber(0) ?? tolerance)
                                : Constraint.AtMostZero(name);
                        return (constraint, new FormulaCompiler(symbols, formula).CompileGap(i == 0 ? chain.First : chain.Links[0].Operand, link));
                    })
                .ToArray();
        });
    }
}
