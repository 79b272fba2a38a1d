namespace Lupine.Problems;

/// <summary>Three constrained designs, in their standard forms; the CDL-DGWO paper prints them with slips.</summary>
internal static class Engineering
{
    private delegate double Design(ReadOnlySpan<double> x, Span<double> g);

    public static ProblemEntry[] Entries() =>
    [
        Entry(
            "himmelblau", "Himmelblau's nonlinear design", Himmelblau, -30665.538671783, [78, 33, 29.995256, 45, 36.775813],
            [Variable.Real("x1", 78, 102), Variable.Real("x2", 33, 45), Variable.Real("x3", 27, 45), Variable.Real("x4", 27, 45), Variable.Real("x5", 27, 45)],
            ["g1 >= 0", "g1 <= 92", "g2 >= 90", "g2 <= 110", "g3 >= 20", "g3 <= 25"]),
        Entry(
            "spring", "weight of a tension spring", Spring, 0.0126652327883, [0.051689, 0.356718, 11.28897],
            [Variable.Real("d", 0.05, 2), Variable.Real("D", 0.25, 1.3), Variable.Real("N", 2, 15)],
            ["deflection", "shear stress", "surge frequency", "outer diameter"]),
        Entry(
            "welded-beam", "cost of a welded beam", WeldedBeam, 1.7248523085974, [0.20573, 3.470489, 9.036624, 0.20573],
            [Variable.Real("h", 0.1, 2), Variable.Real("l", 0.1, 10), Variable.Real("t", 0.1, 10), Variable.Real("b", 0.1, 2)],
            ["shear stress", "bending stress", "weld within bar", "material cost", "least weld", "deflection", "buckling"]),
    ];

    private static ProblemEntry Entry(
        string name,
        string title,
        Design design,
        double value,
        double[] point,
        Variable[] variables,
        string[] constraints) =>
        new(name, $"{title}; D = {variables.Length}, {constraints.Length} constraints", _ => new DesignProblem(name, variables, constraints, design)
        {
            OptimalValue = value,
            OptimalPoint = point,
        })
        {
            Suite = "engineering",
        };

    private static double Himmelblau(ReadOnlySpan<double> x, Span<double> g)
    {
        double first = 85.334407 + 0.0056858 * x[1] * x[4] + 0.0006262 * x[0] * x[3] - 0.0022053 * x[2] * x[4];
        double second = 80.51249 + 0.0071317 * x[1] * x[4] + 0.0029955 * x[0] * x[1] + 0.0021813 * x[2] * x[2];
        double third = 9.300961 + 0.0047026 * x[2] * x[4] + 0.0012547 * x[0] * x[2] + 0.0019085 * x[2] * x[3];
        (g[0], g[1], g[2], g[3], g[4], g[5]) = (-first, first - 92, 90 - second, second - 110, 20 - third, third - 25);
        return 5.3578547 * x[2] * x[2] + 0.8356891 * x[0] * x[4] + 37.293239 * x[0] - 40792.141;
    }

    private static double Spring(ReadOnlySpan<double> x, Span<double> g)
    {
        double wire = x[0], coil = x[1], turns = x[2], wireCubed = wire * wire * wire;
        g[0] = 1 - coil * coil * coil * turns / (71785 * wireCubed * wire);
        g[1] = (4 * coil * coil - wire * coil) / (12566 * wireCubed * (coil - wire)) + 1 / (5108 * wire * wire) - 1;
        g[2] = 1 - 140.45 * wire / (coil * coil * turns);
        g[3] = (wire + coil) / 1.5 - 1;
        return (turns + 2) * coil * wire * wire;
    }

    private static double WeldedBeam(ReadOnlySpan<double> x, Span<double> g)
    {
        const double Load = 6000, Length = 14, Young = 30e6, Rigidity = 12e6;
        double h = x[0], l = x[1], t = x[2], b = x[3], reach = (h + t) * (h + t) / 4, throat = Math.Sqrt(2) * h * l;
        double radius = Math.Sqrt(l * l / 4 + reach),
            direct = Load / throat,
            torsional = Load * (Length + l / 2) * radius / (2 * throat * (l * l / 12 + reach));
        double barCost = 0.04811 * t * b * (14 + l);
        g[0] = Math.Sqrt(direct * direct + direct * torsional * l / radius + torsional * torsional) - 13600;
        g[1] = 6 * Load * Length / (b * t * t) - 30000;
        g[2] = h - b;
        g[3] = 0.10471 * h * h + barCost - 5;
        g[4] = 0.125 - h;
        g[5] = 4 * Load * Length * Length * Length / (Young * t * t * t * b) - 0.25;
        g[6] = Load - 4.013 * Young * Math.Abs(t * b * b * b) / 6 / (Length * Length) * (1 - t / (2 * Length) * Math.Sqrt(Young / (4 * Rigidity)));
        return 1.10471 * h * h * l + barCost;
    }

    private sealed class DesignProblem(string name, Variable[] variables, string[] constraints, Design design)
        : Problem(name, variables, constraints.Select(Constraint.AtMostZero))
    {
        public override void Evaluate(Batch batch)
        {
            for (int i = 0; i < batch.Count; i++)
                batch.Values[i] = design(batch.Point(i), batch.Constraints(i));
        }
    }
}
