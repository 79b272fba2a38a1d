namespace Lupine.Strategies;

internal enum Cadence
{
    Run,
    Generation,
    Individual,
}

[Part("random", "A uniform number, drawn per run, generation or individual.")]
internal sealed class RandomSchedule : Schedule
{
    private double held;

    [Parameter("One end of the range.")]
    public double From { get; set; }

    [Parameter("The other end.")]
    public double To { get; set; } = 1;

    [Parameter("How often it is drawn.")]
    public Cadence Per { get; set; } = Cadence.Generation;

    public override void Start() => held = Random.Uniform();

    public override void BeginGeneration() => held = Per == Cadence.Generation ? Random.Uniform() : held;

    public override double Next(int trial) => From + (To - From) * (Per == Cadence.Individual ? Random.Uniform() : held);
}

[Part("cosine-decay", "2 − τ·cos U, drawn once per generation.", Citation = "Qais, Hasanien, Alghuwainem, Appl. Soft Comput. 69, 2018")]
internal sealed class CosineDecay : Schedule
{
    private double value;

    public override void BeginGeneration() => value = 2 - Run.Progress * Math.Cos(Random.Uniform());

    public override double Next(int trial) => value;
}

[Part("stall-weight", "(From·(1 − τ))^(1 − Cauchy·stalls/budget) within a window of τ, and 1 outside it.")]
internal sealed class StallWeight : Schedule
{
    private Leaders leaders = null!;
    private Fitness alpha = Fitness.Worst;
    private double stalls, value;

    [Parameter("The base at τ = 0.", Min = 0, Max = 10)]
    public double From { get; set; } = 1;

    [Parameter("The window opens after this share of the budget.", Min = 0, Max = 1)]
    public double After { get; set; }

    [Parameter("The window closes after this share.", Min = 0, Max = 1)]
    public double Until { get; set; } = 1;

    public override IEnumerable<Type> Needs => [typeof(Leaders)];

    public override void Start() => leaders = Run.Get<Leaders>();

    public override void BeginGeneration()
    {
        stalls = Run.IsBetter(leaders.Fitness[0], alpha) ? stalls / 2 : stalls + 1;
        alpha = leaders.Fitness[0];

        // The Cauchy tail would overflow the power as τ nears 1.
        double exponent = Math.Clamp(1 - Random.Cauchy() * stalls / Run.Budget, 0, 2);
        value = Run.Progress >= After && Run.Progress <= Until ? Math.Pow(From * (1 - Run.Progress), exponent) : 1;
    }

    public override double Next(int trial) => value;
}
