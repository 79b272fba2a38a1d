namespace Lupine;

/// <summary>A run's curves, thinned to a size that does not grow with the budget.</summary>
internal sealed class Trace(long budget)
{
    private const int Slices = 50;
    private long windowEnd;
    private long nextSample;

    /// <summary>The last feasible improvement in each window. Windows grow by a quarter until they span 1/50 of the budget.</summary>
    public List<CurvePoint> Convergence { get; } = new(128);

    /// <summary>The population's diversity after the first generation to end in each 1/50 of the budget.</summary>
    public List<CurvePoint> Diversity { get; } = new(Slices + 2);

    private long Slice => Math.Max(1, budget / Slices);

    public void Improved(long evaluation, double value)
    {
        if (evaluation <= windowEnd)
        {
            Convergence[^1] = new CurvePoint(evaluation, value);
            return;
        }
        Convergence.Add(new CurvePoint(evaluation, value));
        windowEnd = Math.Min(evaluation + evaluation / 4, (evaluation + Slice - 1) / Slice * Slice);
    }

    public void Sample(long evaluations, Population population)
    {
        if (evaluations < nextSample)
            return;
        Diversity.Add(new CurvePoint(evaluations, population.Diversity()));
        nextSample = (evaluations / Slice + 1) * Slice;
    }
}

internal readonly record struct CurvePoint(long Evaluations, double Value);
