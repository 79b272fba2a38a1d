namespace Lupine.Strategies;

/// <summary>The individuals that a part draws on.</summary>
internal enum Scope
{
    Swarm,
    Population,
}

internal static class Common
{
    public const string FallingA = """{ "Part": "linear", "From": 2, "To": 0 }""";

    public static Swarm Group(this Run run, Scope scope, Step step) => scope == Scope.Swarm ? step.Swarm : run.Everyone;

    /// <summary>Room for a number of rows of random numbers or other working values.</summary>
    public static PointSet Rows(this Run run, int count) => new(count, run.Dimension, PointKind.Direction);

    public static Span<Lanes> All(this PointSet rows) => rows.Blocks(0, rows.Count);

    /// <summary>Refills every row with uniform numbers and returns them end to end.</summary>
    public static Span<Lanes> Uniforms(this RandomStream random, PointSet rows)
    {
        var all = rows.All();
        random.Fill(all);
        return all;
    }

    /// <summary>Whether a trial beats its parent or, if ties count, matches it.</summary>
    public static bool Succeeds(this Run run, Step step, int trial, bool ties) =>
        ties ? !run.IsBetter(step.ParentFitness(trial), step.Fitness[trial]) : run.IsBetter(step.Fitness[trial], step.ParentFitness(trial));

    /// <summary>The mean of the first rows of a set.</summary>
    public static void Centroid(PointSet points, int count, Span<Lanes> centre)
    {
        centre.Clear();
        for (int i = 0; i < count; i++)
            AddScaled(centre, 1.0 / count, points[i].Blocks);
    }
}
