namespace Lupine.Strategies;

[Part(
    "wolf-pull",
    "Pulls toward a point near each leader L: L − a(2U − 1)·|L/2 − χx|, where χ is the move's own factor.",
    Citation = "Singh, Singh, J. Appl. Math. 2017, 2030489")]
internal sealed class WolfPull : Term
{
    private Leaders leaders = null!;
    private PointSet draws = null!;

    [Parameter("The spread a.", Min = 0, Max = 100, Default = Common.FallingA)]
    public Schedule A { get; set; } = null!;

    public override IEnumerable<Type> Needs => [typeof(Leaders)];

    public override void Start()
    {
        leaders = Run.Get<Leaders>();
        draws = Run.Rows(2 * leaders.Points.Count);
    }

    public override void Add(Step step, int trial, double scale, Row sum)
    {
        Span<Lanes> x = step.Parent(trial).Blocks, total = sum.Blocks;
        Random.Uniforms(draws);
        double a = A.Next(trial);
        int count = leaders.Points.Count;
        for (int k = 0; k < count; k++)
        {
            // The circulating code reuses the last leader's draw as the weight of the first.
            Span<Lanes> leader = step.Read(leaders.Points[k]).Blocks, spread = draws[k].Blocks, weight = draws[count - 1 + k].Blocks;
            for (int b = 0; b < total.Length; b++)
            {
                var near = Fma(Fma(-2 * a, spread[b], a), Abs(Fma(0.5, leader[b], x[b] * -scale)), leader[b]);
                total[b] = Fma(weight[b] * (0.5 * scale), near - x[b], total[b]);
            }
        }
    }
}
