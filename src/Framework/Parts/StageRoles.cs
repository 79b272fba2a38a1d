namespace Lupine;

/// <summary>Chooses which members of a sub-swarm make trials. Without one, each does, in order.</summary>
public abstract class Selection : Part
{
    /// <summary>Rewrites <paramref name="parents"/>, which starts as the members, and returns how many to use.</summary>
    public abstract int Choose(Swarm swarm, Span<int> parents);
}

/// <summary>A change of coordinates around any move.</summary>
public abstract class Transform : Part
{
    /// <summary>Chooses the frame for a batch. <see cref="Step.Read"/> shows points through the transforms before this one.</summary>
    public abstract void Fit(Step step);

    /// <summary>Converts a point into the frame, in place. Do not translate a <see cref="PointKind.Direction"/>.</summary>
    public abstract void Enter(Row point);

    /// <summary>Undoes <see cref="Enter"/>.</summary>
    public abstract void Leave(Row point);
}

/// <summary>Proposes a new point.</summary>
public abstract class Move : Part
{
    /// <summary>Writes <c>step.Trials[trial]</c>. Earlier trials of the step are already written, and not yet repaired.</summary>
    public abstract void Propose(Step step, int trial);
}

/// <summary>Alters a move's trial, as crossover and mutation do.</summary>
public abstract class Variation : Part
{
    /// <summary>Changes <c>step.Trials[trial]</c> in place.</summary>
    public abstract void Apply(Step step, int trial);
}

/// <summary>Follows a move's evaluated trials with trials of its own.</summary>
public abstract class Learning : Part
{
    /// <summary>Adds trials to <paramref name="extra"/>, reading points through it. Rounds count from 0 and end when it adds none.</summary>
    public abstract void Propose(Step moved, Step extra, int round);

    /// <summary>Writes what is worth keeping of the evaluated <paramref name="extra"/> into <paramref name="moved"/>.</summary>
    public abstract void Merge(Step moved, Step extra);
}

/// <summary>Brings stray trials back into the box. The engine clamps whatever is still outside.</summary>
public abstract class Repair : Part
{
    /// <summary>Repairs the step's trials in place.</summary>
    public abstract void Apply(Step step);
}

/// <summary>Decides which evaluated trials enter the population.</summary>
public abstract class Acceptance : Part
{
    /// <summary>Calls <see cref="Step.Replace"/> for each trial that does.</summary>
    public abstract void Apply(Step step);
}
