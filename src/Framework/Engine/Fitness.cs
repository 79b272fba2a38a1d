namespace Lupine;

/// <summary>The outcome of one evaluation as parts see it: lower is better, and never NaN. Compare with <see cref="Run.IsBetter"/>.</summary>
/// <param name="Value">The objective, negated when the problem maximizes.</param>
/// <param name="Violation">The sum of the amounts by which constraints are broken; 0 when feasible.</param>
public readonly record struct Fitness(double Value, double Violation)
{
    /// <summary>The fitness of a point that failed or was not evaluated.</summary>
    public static Fitness Worst => new(double.PositiveInfinity, double.PositiveInfinity);

    /// <summary>Deb's feasibility rules: less violation wins, then the lower value.</summary>
    internal bool Precedes(Fitness other) => Violation == other.Violation ? Value < other.Value : Violation < other.Violation;
}
