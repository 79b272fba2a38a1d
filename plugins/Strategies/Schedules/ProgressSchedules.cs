namespace Lupine.Strategies;

[Part("constant", "A number that never changes. A plain number in a recipe means this.")]
internal sealed class ConstantSchedule : Schedule
{
    [Parameter("The number.")]
    public double Value { get; set; }

    public override double Next(int trial) => Value;
}

[Part("linear", "Goes from one value to another as the budget is spent.")]
internal sealed class LinearSchedule : Schedule
{
    [Parameter("The value at the start.")]
    public double From { get; set; } = 1;

    [Parameter("The value at the end.")]
    public double To { get; set; }

    [Parameter("Whether τ counts generations, as if each cost N evaluations, and then stays at 1.")]
    public bool ByGeneration { get; set; }

    public override double Next(int trial) =>
        From + (To - From) * (ByGeneration ? Math.Min(1, (double)Run.Generation * Run.Population.Capacity / Run.Budget) : Run.Progress);
}

[Part("exponential", "From·exp(−(Rate·τ)^Power).")]
internal sealed class ExponentialSchedule : Schedule
{
    private double value;

    [Parameter("The value at the start.")]
    public double From { get; set; } = 1;

    [Parameter("How fast it falls.", Min = 0, Max = 1000)]
    public double Rate { get; set; } = 4;

    [Parameter("1 for plain decay, 2 for a bell curve.", Min = 0.1, Max = 10)]
    public double Power { get; set; } = 1;

    public override void BeginGeneration() => value = From * Math.Exp(-Math.Pow(Rate * Run.Progress, Power));

    public override double Next(int trial) => value;
}

[Part("steps", "Holds each value until the next break in τ.")]
internal sealed class StepSchedule : Schedule
{
    [Parameter("The values, in order.")]
    public double[] Values { get; set; } = [1];

    [Parameter("The shares of the budget at which the value changes: one fewer than the values.", Min = 0, Max = 1)]
    public double[] Breaks { get; set; } = [];

    public override string? Validate() =>
        Values.Length != Breaks.Length + 1 ? $"'steps' needs one more value than breaks, but has {Values.Length} and {Breaks.Length}."
        : Breaks.SequenceEqual(Breaks.Order()) ? null : "'steps' needs its Breaks in ascending order.";

    public override double Next(int trial)
    {
        int passed = 0;
        while (passed < Breaks.Length && Run.Progress >= Breaks[passed])
            passed++;
        return Values[passed];
    }
}

[Part("product", "The product of other schedules.")]
internal sealed class ProductSchedule : Schedule
{
    [Parameter("The schedules to multiply.", Default = "[]")]
    public Schedule[] Factors { get; set; } = [];

    public override double Next(int trial)
    {
        double product = 1;
        foreach (var factor in Factors)
            product *= factor.Next(trial);
        return product;
    }
}
