namespace Lupine.Strategies;

internal enum NoiseShape
{
    Normal,
    Cauchy,
    SignedBox,
}

[Part("noise", "An independent random number for each coordinate.")]
internal sealed class NoiseTerm : Term
{
    private PointSet draws = null!;

    [Parameter("The distribution. signed-box is ± a uniform point of the box, as salps use.")]
    public NoiseShape Shape { get; set; }

    [Parameter("Whether normal and Cauchy noise is in box widths rather than absolute units.")]
    public bool InWidths { get; set; }

    public override void Start() => draws = Run.Rows(2);

    public override void Add(Step step, int trial, double scale, Row sum)
    {
        Span<Lanes> total = sum.Blocks, u = draws.All();
        if (Shape == NoiseShape.SignedBox)
        {
            Span<Lanes> lower = step.Read(Run.Lower).Blocks, upper = step.Read(Run.Upper).Blocks;
            Random.Fill(u);
            for (int b = 0; b < total.Length; b++)
                total[b] = Fma(IfLess(u[2 * b], All(0.5), All(scale), All(-scale)), Fma(u[2 * b + 1], upper[b] - lower[b], lower[b]), total[b]);
            return;
        }

        Random.FillNormal(u);
        for (int b = 0; b < total.Length; b++)
        {
            var noise = Shape == NoiseShape.Cauchy ? u[2 * b] / u[2 * b + 1] : u[2 * b];
            total[b] = Fma(scale, InWidths ? noise * (Run.Upper.Blocks[b] - Run.Lower.Blocks[b]) : noise, total[b]);
        }
    }
}
