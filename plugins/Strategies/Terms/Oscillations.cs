namespace Lupine.Strategies;

[Part("wave", "sin(2πU)·|2U·Around − x|, per coordinate.", Citation = "Mirjalili, Knowl.-Based Syst. 96, 2016")]
internal sealed class WaveTerm : Term
{
    private PointSet draws = null!;

    [Parameter("The point whose distance sets the amplitude.", Default = "best")]
    public Guide Around { get; set; } = null!;

    [Parameter("Its factor r.", Min = 0, Max = 100, Default = Common.FallingA)]
    public Schedule Weight { get; set; } = null!;

    public override void Start() => draws = Run.Rows(2);

    public override void Add(Step step, int trial, double scale, Row sum)
    {
        Span<Lanes> centre = step.Read(Around.Pick(step, trial)).Blocks, x = step.Parent(trial).Blocks, total = sum.Blocks, u = Random.Uniforms(draws);
        double factor = scale * Weight.Next(trial);
        for (int b = 0; b < total.Length; b++)
            total[b] = Fma(Elementary.CosTurns(u[2 * b]) * factor, Abs(Fma(u[2 * b + 1] * 2, centre[b], -x[b])), total[b]);
    }
}

[Part("spiral", "|Around − x|·e^ℓ·cos 2πℓ, with ℓ = 1 − (2 + τ)U.", Citation = Sources.Mfo)]
internal sealed class SpiralTerm : Term
{
    private PointSet draws = null!;

    [Parameter("The point whose distance sets the radius.", Default = "best")]
    public Guide Around { get; set; } = null!;

    [Parameter("Whether ℓ is drawn per coordinate rather than per individual.")]
    public bool PerCoordinate { get; set; }

    public override void Start() => draws = Run.Rows(1);

    public override void Add(Step step, int trial, double scale, Row sum)
    {
        Span<Lanes> centre = step.Read(Around.Pick(step, trial)).Blocks, x = step.Parent(trial).Blocks, total = sum.Blocks;
        var u = PerCoordinate ? Random.Uniforms(draws) : default;
        var shared = PerCoordinate ? default : Radius(All(Random.Uniform()));
        for (int b = 0; b < total.Length; b++)
            total[b] = Fma((PerCoordinate ? Radius(u[b]) : shared) * scale, Abs(centre[b] - x[b]), total[b]);
    }

    private Lanes Radius(Lanes uniform)
    {
        var turns = Fma(-2 - Run.Progress, uniform, 1);
        return Elementary.Exp(turns) * Elementary.CosTurns(turns);
    }
}
