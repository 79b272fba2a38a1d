namespace Lupine.Strategies;

internal abstract class HistorySchedule : Schedule
{
    public override IEnumerable<Type> Needs => [typeof(SuccessHistory)];

    protected SuccessHistory History { get; private set; } = null!;

    public override void Start() => History = Run.Get<SuccessHistory>();
}

[Part("history-scale", "A scale factor F: Cauchy around a remembered success, in (0, 1].", Citation = Sources.Shade)]
internal sealed class HistoryScale : HistorySchedule
{
    [Parameter("The width of the Cauchy distribution.", Min = 0.001, Max = 1)]
    public double Spread { get; set; } = 0.1;

    [Parameter("The greatest F.", Min = 0, Max = 2, Default = "1")]
    public Schedule Cap { get; set; } = null!;

    public override double Next(int trial)
    {
        double centre = History.ScaleCentre(trial), scale;
        do
            scale = centre + Spread * Random.Cauchy();
        while (!(scale > 0));
        return History.Scales[trial] = Math.Min(scale, Cap.Next(trial));
    }
}

[Part("history-rate", "A crossover rate CR: normal around a remembered success, in [0, 1].", Citation = Sources.Shade)]
internal sealed class HistoryRate : HistorySchedule
{
    [Parameter("The standard deviation.", Min = 0, Max = 1)]
    public double Spread { get; set; } = 0.1;

    [Parameter("The least CR.", Min = 0, Max = 1, Default = "0")]
    public Schedule Floor { get; set; } = null!;

    [Parameter("Whether to remember the share of coordinates that crossover took, instead of the rate drawn.")]
    public bool Realised { get; set; }

    public override double Next(int trial)
    {
        double centre = History.RateCentre(trial);
        return History.Rates[trial] = Math.Max(Floor.Next(trial), centre < 0 ? 0 : Math.Clamp(centre + Spread * Random.Normal(), 0, 1));
    }

    public void Realise(int trial, double share) => History.Rates[trial] = share;
}
