namespace Lupine;

/// <summary>A number that may change during a run. Wherever a recipe expects one, a plain number also serves.</summary>
public abstract class Schedule : Part
{
    /// <summary>The value for a trial of the current step.</summary>
    public abstract double Next(int trial);
}

/// <summary>Picks a point for a move to start from or head for.</summary>
public abstract class Guide : Part
{
    /// <summary>The point for a trial, as stored. Pass it to <see cref="Step.Read"/> before use.</summary>
    public abstract Row Pick(Step step, int trial);
}

/// <summary>One summand of a step or of a velocity.</summary>
public abstract class Term : Part
{
    /// <summary>Adds the term, times <paramref name="scale"/>, to <paramref name="sum"/>.</summary>
    public abstract void Add(Step step, int trial, double scale, Row sum);
}
