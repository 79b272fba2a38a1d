namespace Lupine.Strategies;

internal enum LearningBase
{
    Trial,
    Parent,
}

internal enum PartnerDraw
{
    Random,
    Permutation,
}

[Part(
    "dimension-learning",
    "Tries a second point whose every coordinate learns from a random neighbour; the better of the two is kept.",
    Citation = Sources.Paper + ", Eqs. 22–24")]
internal sealed class DimensionLearning : Learning
{
    private PointSet pool = null!, draws = null!;
    private int[] neighbours = [], partners = [];

    [Parameter("Where the second point starts: the move's trial, as the paper prints, or the parent, as in I-GWO.")]
    public LearningBase Base { get; set; }

    [Parameter("Who can be a neighbour or a partner.")]
    public Scope Among { get; set; }

    [Parameter("How partners are drawn: independently, or as one permutation per generation, as in I-GWO.")]
    public PartnerDraw Partner { get; set; }

    [Parameter("Multiplies the learned step.", Min = 0, Max = 10, Default = "1")]
    public Schedule Weight { get; set; } = null!;

    public override void Start()
    {
        int capacity = Run.Population.Capacity;
        (pool, draws, neighbours, partners) = (new PointSet(capacity, Run.Dimension), Run.Rows(3), new int[capacity], new int[capacity]);
    }

    public override void Propose(Step moved, Step extra, int round)
    {
        if (round > 0)
            return;
        var members = Run.Group(Among, moved).Members;
        for (int k = 0; k < members.Length; k++)
        {
            pool[k].CopyFrom(extra.Read(Run.Population.Positions[members[k]]));
            partners[k] = moved.Offset == 0 ? k : partners[k];
        }
        if (Partner == PartnerDraw.Permutation && moved.Offset == 0)
            Random.Shuffle(partners.AsSpan(0, members.Length));

        for (int trial = 0; trial < moved.Count; trial++)
        {
            Span<Lanes> x = extra.Read(Run.Population.Positions[moved.Parents[trial]]).Blocks, y = extra.Read(moved.Trials[trial]).Blocks;
            var lent = Gather(FindNeighbours(x, SquaredDistance(x, y), members.Length));
            var partner = pool[Partner == PartnerDraw.Permutation ? partners[moved.Offset + trial] : Random.Index(members.Length)].Blocks;
            Span<Lanes> z = extra.Add(moved.Parents[trial]).Blocks, start = Base == LearningBase.Trial ? y : x, u = draws[0].Blocks;
            double weight = Weight.Next(trial);
            for (int b = 0; b < z.Length; b++)
                z[b] = Fma(u[b] * weight, lent[b] - partner[b], start[b]);
        }
    }

    public override void Merge(Step moved, Step extra)
    {
        for (int trial = 0; trial < extra.Count; trial++)
        {
            if (Run.IsBetter(moved.Fitness[trial], extra.Fitness[trial]))
                continue;
            moved.Trials[trial].CopyFrom(extra.Trials[trial]);
            moved.Fitness[trial] = extra.Fitness[trial];
        }
    }

    /// <summary>Lists where the rows within the radius begin in the pool. The individual itself is always one.</summary>
    private int FindNeighbours(ReadOnlySpan<Lanes> x, double squaredRadius, int size)
    {
        var rows = pool.Blocks(0, size);
        int found = 0;
        for (int at = 0; at < rows.Length; at += x.Length)
        {
            neighbours[found] = at * Width;
            found += SquaredDistance(x, rows.Slice(at, x.Length)) > squaredRadius ? 0 : 1;
        }
        return found;
    }

    /// <summary>Takes each coordinate from a random neighbour, and leaves fresh uniform numbers in the first row of draws.</summary>
    private Span<Lanes> Gather(int found)
    {
        Random.Fill(draws.Blocks(0, 2));
        Span<double> picks = draws[1].Values, lent = draws[2].Values, coordinates = pool.Flat;
        for (int j = 0; j < lent.Length; j++)
            lent[j] = coordinates[neighbours[double.ConvertToIntegerNative<int>(picks[j] * found)] + j];
        return draws[2].Blocks;
    }
}
