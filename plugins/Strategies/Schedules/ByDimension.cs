namespace Lupine.Strategies;

[Part("by-dimension", "Base + Linear·D + Log·ln D + RootLog·√D·ln D + Inverse/D, kept within limits; mostly for population sizes.")]
internal sealed class ByDimension : Schedule
{
    private double value;

    [Parameter("The constant term.")]
    public double Base { get; set; }

    [Parameter("The factor of D.")]
    public double Linear { get; set; }

    [Parameter("The factor of ln D.")]
    public double Log { get; set; }

    [Parameter("The factor of √D·ln D.")]
    public double RootLog { get; set; }

    [Parameter("The factor of 1/D.")]
    public double Inverse { get; set; }

    [Parameter("If above 0, the value is at most this times the square root of the budget.", Min = 0, Max = 100)]
    public double RootBudget { get; set; }

    [Parameter("The least value.", Min = 0)]
    public double Least { get; set; } = 4;

    public override void Start()
    {
        double d = Run.Dimension, sum = Base + Linear * d + (Log + RootLog * Math.Sqrt(d)) * Math.Log(d) + Inverse / d;
        value = Math.Max(Least, RootBudget > 0 ? Math.Min(sum, RootBudget * Math.Sqrt(Run.Budget)) : sum);
    }

    public override double Next(int trial) => value;
}
