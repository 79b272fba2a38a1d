using Lupine.Text;

namespace Lupine.Problems;

/// <summary>What formula files and program files have in common.</summary>
internal sealed class ProblemFile
{
    private ProblemFile(string path)
    {
        Root = JsonSource
            .ReadFile(path, "Constants", "Let")
            .Only("Name", "Variables", "Constants", "Let", "Minimize", "Maximize", "Constraints", "Tolerance", "Optimum");
        Name = Root["Name"]?.AsText() ?? Path.GetFileNameWithoutExtension(path);
        (Goal, Objective) = (Root["Minimize"], Root["Maximize"]) switch
        {
            ({ } minimize, null) => (Goal.Minimize, minimize),
            (null, { } maximize) => (Goal.Maximize, maximize),
            _ => throw Root.Error("give exactly one of 'Minimize' and 'Maximize'."),
        };
        Declarations = Declaration.ReadAll(Root.Required("Variables"));
        Tolerance = Root["Tolerance"]?.AsNumber(0) ?? Constraint.DefaultTolerance;
        Optimum = Root["Optimum"]?.AsNumber();
        Constraints = Root["Constraints"]?.AsList() ?? [];
        if (Constraints.Count > Limits.Constraints)
            throw Root.Required("Constraints").Error($"a problem may have at most {Limits.Constraints} constraints.");
    }

    public Node Root { get; }

    public string Name { get; }

    public Goal Goal { get; }

    public Node Objective { get; }

    public List<Declaration> Declarations { get; }

    public IEnumerable<Variable> Variables => Declarations.SelectMany(declaration => declaration.Variables);

    public List<Node> Constraints { get; }

    public double Tolerance { get; }

    public double? Optimum { get; }

    public static Problem Open(string path, ProblemOptions options)
    {
        var file = new ProblemFile(path);
        return file.Objective.IsObject ? ProgramProblem.Create(file, Path.GetDirectoryName(Path.GetFullPath(path))!, options) : FormulaProblem.Create(file);
    }
}
