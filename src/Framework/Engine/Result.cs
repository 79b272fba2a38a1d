namespace Lupine;

/// <summary>Why a search ended.</summary>
public enum StopReason
{
    /// <summary>It has not.</summary>
    Running,

    /// <summary>Every evaluation was spent.</summary>
    Budget,

    /// <summary>The target value was reached.</summary>
    Target,

    /// <summary>The time limit passed.</summary>
    Time,

    /// <summary>Nothing improved for too long.</summary>
    Stall,

    /// <summary>The caller cancelled it.</summary>
    Cancelled,
}

/// <summary>The best point of a search. It is a solution only if <see cref="IsFeasible"/>; otherwise it is the least violating one.</summary>
public sealed class Result
{
    internal Result(double[] x, double value, double violation, double[] constraints, long evaluations, long failures, StopReason reason, TimeSpan elapsed)
    {
        (X, Value, Violation, Constraints) = (x, value, violation, constraints);
        (Evaluations, FailedEvaluations, StopReason, Elapsed) = (evaluations, failures, reason, elapsed);
    }

    /// <summary>The variables' values, a choice as its index from 0. Empty if every evaluation failed.</summary>
    public IReadOnlyList<double> X { get; }

    /// <summary>The objective, with the problem's own sign. NaN if every evaluation failed.</summary>
    public double Value { get; }

    /// <summary>Whether the point meets every constraint.</summary>
    public bool IsFeasible => Violation == 0;

    /// <summary>The sum of the amounts by which constraints are broken.</summary>
    public double Violation { get; }

    /// <summary>Each constraint's value at the point; see <see cref="Constraint.Slack"/>.</summary>
    public IReadOnlyList<double> Constraints { get; }

    /// <summary>Evaluations spent, failed ones included.</summary>
    public long Evaluations { get; }

    /// <summary>Evaluations that gave NaN or an infinity.</summary>
    public long FailedEvaluations { get; }

    /// <summary>Why the search ended.</summary>
    public StopReason StopReason { get; }

    /// <summary>Time since the search began.</summary>
    public TimeSpan Elapsed { get; }
}
