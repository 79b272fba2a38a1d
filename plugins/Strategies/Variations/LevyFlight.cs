using MathNet.Numerics;

namespace Lupine.Strategies;

[Part(
    "levy-flight",
    "Where a fresh |A| is at least ½, adds Size·U·Lévy·(x − From) to the coordinate.",
    Citation = "Heidari, Pahlavani, Appl. Soft Comput. 60, 2017")]
internal sealed class LevyFlight : Variation
{
    private PointSet uniforms = null!, normals = null!;
    private double sigma;

    [Parameter("The spread a: A is uniform within ±a.", Min = 0, Max = 100, Default = Common.FallingA)]
    public Schedule A { get; set; } = null!;

    [Parameter("The point whose distance scales the flight.", Default = "best")]
    public Guide From { get; set; } = null!;

    [Parameter("The tail index of the Lévy distribution.", Min = 0.3, Max = 1.99)]
    public double Index { get; set; } = 1.5;

    [Parameter("The flight's factor.", Min = 0, Max = 10)]
    public double Size { get; set; } = 0.01;

    /// <summary>The scale of the numerator in Mantegna's method.</summary>
    public static double Sigma(double index) =>
        Math.Pow(
            SpecialFunctions.Gamma(1 + index)
                * Math.Sin(Math.PI * index / 2)
                / (SpecialFunctions.Gamma((1 + index) / 2) * index * Math.Pow(2, (index - 1) / 2)),
            1 / index);

    public override void Start() => (uniforms, normals, sigma) = (Run.Rows(2), Run.Rows(2), Sigma(Index));

    public override void Apply(Step step, int trial)
    {
        Span<Lanes> next = step.Trials[trial].Blocks, x = step.Parent(trial).Blocks, from = step.Read(From.Pick(step, trial)).Blocks;
        Span<Lanes> u = Random.Uniforms(uniforms), z = normals.All();
        Random.FillNormal(z);
        double a = A.Next(trial);
        for (int b = 0; b < next.Length; b++)
        {
            var flight = u[2 * b] * (Size * sigma) * z[2 * b] / Elementary.Pow(Abs(z[2 * b + 1]), 1 / Index);
            next[b] = IfLess(u[2 * b + 1] * a, All(0.5), next[b], Fma(flight, x[b] - from[b], next[b]));
        }
    }
}
