using System.Runtime.CompilerServices;

namespace Lupine;

/// <summary>
/// One batch of trial points on its way through a stage. While trials are being proposed, every point must be read through
/// <see cref="Read"/>, which is what lets a transform wrap any move.
/// </summary>
public sealed class Step
{
    private readonly Population population;
    private readonly int[] parents;
    private readonly Fitness[] fitness;
    private readonly bool[] skipped;
    private readonly Frame frame = new();

    internal Step(Run run, Swarm swarm)
    {
        population = run.Population;
        Swarm = swarm;
        Trials = new PointSet(population.Capacity, run.Dimension);
        parents = new int[population.Capacity];
        fitness = new Fitness[population.Capacity];
        skipped = new bool[population.Capacity];
    }

    /// <summary>The number of trials.</summary>
    public int Count { get; private set; }

    /// <summary>How many trials the stage made earlier in this generation; above 0 only when the recipe sets <c>Batch</c>.</summary>
    public int Offset { get; private set; }

    /// <summary>The sub-swarm that is moving.</summary>
    public Swarm Swarm { get; }

    /// <summary>For each trial, the individual it comes from.</summary>
    public ReadOnlySpan<int> Parents => parents.AsSpan(0, Count);

    /// <summary>The trial points: in the stage's frame while they are proposed, in the search box's afterwards.</summary>
    public PointSet Trials { get; }

    /// <summary>For each trial, its fitness once evaluated.</summary>
    public Span<Fitness> Fitness => fitness.AsSpan(0, Count);

    internal int SkippedCount { get; private set; }

    /// <summary>The donors drawn for the trial being proposed, so that later ones can differ.</summary>
    internal List<int> Donors { get; } = new(16);

    /// <summary>A point as seen in the current frame. Do not write to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Row Read(Row point) => frame.Depth == 0 ? point : frame.View(point, writeBack: false);

    /// <summary>A point as seen in the current frame; changes are carried back when the frame closes.</summary>
    public Row Edit(Row point) => frame.Depth == 0 ? point : frame.View(point, writeBack: true);

    /// <summary>The position of a trial's parent, in the current frame.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Row Parent(int trial) => Read(population.Positions[parents[trial]]);

    /// <summary>The present fitness of a trial's parent.</summary>
    public Fitness ParentFitness(int trial) => population.Fitness[parents[trial]];

    /// <summary>Lets a trial take an individual's place.</summary>
    public void Replace(int individual, int trial)
    {
        population.Positions[individual].CopyFrom(Trials[trial]);
        population.Fitness[individual] = fitness[trial];
    }

    /// <summary>Leaves a trial unrepaired and unevaluated. It gets <see cref="Lupine.Fitness.Worst"/> and costs nothing.</summary>
    public void Skip(int trial)
    {
        SkippedCount += skipped[trial] ? 0 : 1;
        skipped[trial] = true;
    }

    /// <summary>Appends a trial for a parent, and returns the row to write it in. For learning parts; at most the population's capacity.</summary>
    public Row Add(int parent)
    {
        parents[Count] = parent;
        return Trials[Count++];
    }

    internal bool IsSkipped(int trial) => skipped[trial];

    // There are only a few, so a plain loop beats the list's vectorized search.
    internal bool HasDonor(int donor)
    {
        foreach (int earlier in Donors)
        {
            if (earlier == donor)
                return true;
        }
        return false;
    }

    internal void Begin(ReadOnlySpan<int> chosen, int offset)
    {
        Unskip();
        chosen.CopyTo(parents);
        (Count, Offset) = (chosen.Length, offset);
    }

    internal void Unskip()
    {
        if (SkippedCount > 0)
            Array.Clear(skipped);
        SkippedCount = 0;
    }

    internal void OpenFrame(Transform[] transforms, int depth) => frame.Open(transforms, depth);

    internal void CloseFrame() => frame.Close(Trials, Count);
}
