namespace Lupine.Strategies;

/// <summary>Draws a donor at random, avoiding repeats as far as the pool allows.</summary>
internal abstract class DonorGuide : Guide
{
    private const int Attempts = 30;

    [Parameter("Until this share of the budget the donor must differ from the parent.", Min = 0, Max = 1)]
    public double AvoidParentUntil { get; set; } = 1;

    [Parameter("Whether it must differ from the trial's earlier donors.")]
    public bool Distinct { get; set; } = true;

    public sealed override Row Pick(Step step, int trial)
    {
        int parent = AvoidParentUntil > 0 && Run.Progress <= AvoidParentUntil ? step.Parents[trial] : -1, donor, attempts = 0;
        do
            donor = Draw(step, trial);
        while ((donor == parent || (Distinct && step.HasDonor(donor))) && ++attempts < Attempts);
        step.Donors.Add(donor);
        return Point(donor);
    }

    protected abstract int Draw(Step step, int trial);

    protected virtual Row Point(int donor) => Run.Population.Positions[donor];

    /// <summary>A uniform rank within the best share of a pool; at least two take part.</summary>
    protected int TopRank(double share, int size) => Random.Index(Math.Min(size, Math.Max(2, (int)(share * size + 0.5))));
}

[Part("random-member", "A random individual, or one from the archive.", Citation = Sources.De)]
internal sealed class RandomMember : DonorGuide
{
    private Archive? archive;

    [Parameter("Whom it is drawn from.")]
    public Scope Among { get; set; }

    [Parameter("Whether the archive's points take part, if the recipe has one.")]
    public bool WithArchive { get; set; }

    public override void Start() => archive = WithArchive ? Run.Find<Archive>() : null;

    protected override int Draw(Step step, int trial)
    {
        var members = Run.Group(Among, step).Members;
        int pick = Random.Index(members.Length + (archive?.Size ?? 0));
        return pick < members.Length ? members[pick] : Run.Population.Capacity + pick - members.Length;
    }

    protected override Row Point(int donor) => donor < Run.Population.Capacity ? base.Point(donor) : archive!.Points[donor - Run.Population.Capacity];
}

[Part("top-member", "A random one of the best individuals.", Citation = Sources.Shade)]
internal sealed class TopMember : DonorGuide
{
    [Parameter("Whom it is drawn from.")]
    public Scope Among { get; set; }

    [Parameter("The share p that counts as the best.", Min = 0, Max = 1, Default = "0.11")]
    public Schedule Share { get; set; } = null!;

    protected override int Draw(Step step, int trial)
    {
        var ranked = Run.Group(Among, step).Ranked;
        return ranked[TopRank(Share.Next(trial), ranked.Length)];
    }
}

[Part("ranked-member", "An individual drawn with weight exp(−Pressure·rank/N).", Citation = Sources.Srtde)]
internal sealed class RankedMember : DonorGuide
{
    private double mass;

    [Parameter("Whom it is drawn from.")]
    public Scope Among { get; set; }

    [Parameter("How strongly the best are favoured.", Min = 0.01, Max = 50)]
    public double Pressure { get; set; } = 3;

    public override void Start() => mass = 1 - Math.Exp(-Pressure);

    protected override int Draw(Step step, int trial)
    {
        var ranked = Run.Group(Among, step).Ranked;
        return ranked[Math.Min(ranked.Length - 1, (int)(-Math.Log(1 - mass * Random.Uniform()) / Pressure * ranked.Length))];
    }
}

[Part("elite-member", "A random one of the elite's best points.", Citation = Sources.Srtde)]
internal sealed class EliteMember : DonorGuide
{
    private Elite elite = null!;

    [Parameter("The share of the elite to draw from.", Min = 0, Max = 1, Default = "1")]
    public Schedule Share { get; set; } = null!;

    public override IEnumerable<Type> Needs => [typeof(Elite)];

    public override void Start() => elite = Run.Get<Elite>();

    protected override int Draw(Step step, int trial) => TopRank(Share.Next(trial), elite.Size);

    protected override Row Point(int donor) => elite[donor];
}
