namespace Lupine.Strategies;

internal enum InitialVelocity
{
    Zero,
    Normal,
    BoxShare,
}

[Part("velocities", "Gives each individual a velocity.", Citation = Sources.Pso)]
internal sealed class Velocities : Memory
{
    [Parameter("How they start: at rest, Spread times a standard normal, or uniform within ±Spread of the box's width.")]
    public InitialVelocity Initial { get; set; }

    [Parameter("The size of the initial velocities.", Min = 0, Max = 1e6)]
    public double Spread { get; set; } = 0.3;

    public PointSet Points { get; private set; } = null!;

    public override void Start()
    {
        Points = Run.Population.AddPoints(PointKind.Direction);
        for (int i = 0; i < Points.Count && Initial != InitialVelocity.Zero; i++)
        {
            var velocity = Points[i].Values;
            for (int j = 0; j < velocity.Length; j++)
                velocity[j] =
                    Spread
                    * (
                        Initial == InitialVelocity.Normal ? Random.Normal() : (2 * Random.Uniform() - 1) * (Run.Upper.Values[j] - Run.Lower.Values[j]));
        }
    }
}
