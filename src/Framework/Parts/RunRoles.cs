namespace Lupine;

/// <summary>Places the initial population.</summary>
public abstract class Initializer : Part
{
    /// <summary>Writes every point of the set.</summary>
    public abstract void Fill(PointSet points);
}

/// <summary>State that outlives a generation and that other parts share through <see cref="Run.Get"/>.</summary>
public abstract class Memory : Part;

/// <summary>A memory of the points that lead the search, best first.</summary>
public abstract class Leaders : Memory
{
    /// <summary>The leaders' positions.</summary>
    public abstract PointSet Points { get; }

    /// <summary>The leaders' fitness.</summary>
    public abstract Span<Fitness> Fitness { get; }
}

/// <summary>Decides who belongs to which sub-swarm.</summary>
public abstract class Grouping : Part
{
    /// <summary>Reorders the individuals, given in ascending order. Sub-swarms then take their shares from the front.</summary>
    public abstract void Arrange(Span<int> individuals);
}

/// <summary>Decides when to group again.</summary>
public abstract class Regrouping : Part
{
    /// <summary>Asked after each generation.</summary>
    public abstract bool IsDue();
}

/// <summary>Shrinks the population; the worst individuals go.</summary>
public abstract class Resizing : Part
{
    /// <summary>The size wanted for the next generation.</summary>
    public abstract int TargetSize();
}

/// <summary>How the next start differs from the first.</summary>
/// <param name="Population">The new population's size.</param>
/// <param name="Spread">Becomes <see cref="Run.Spread"/>.</param>
public readonly record struct RestartPlan(int Population, double Spread);

/// <summary>Starts afresh when a run is spent. This part alone outlives a restart, and gets <see cref="Part.Start"/> after each.</summary>
public abstract class Restart : Part
{
    /// <summary>Asked after each generation; null to go on.</summary>
    public abstract RestartPlan? Check();
}

/// <summary>Steers the search among infeasible points. The reported best always follows the feasibility rules.</summary>
public abstract class ConstraintHandling : Part
{
    /// <summary>Whether a is strictly better than b. Asked only when at least one is infeasible and neither has failed.</summary>
    public abstract bool IsBetter(Fitness a, Fitness b);
}
