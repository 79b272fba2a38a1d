namespace Lupine.Strategies;

[Part("personal-bests", "Keeps the best point that each individual has visited.", Citation = Sources.Pso)]
internal sealed class PersonalBests : Memory
{
    public PointSet Points { get; private set; } = null!;

    public Fitness[] Fitness { get; private set; } = [];

    /// <summary>For each individual, the trials since its best last improved.</summary>
    public int[] Stalls { get; private set; } = [];

    public override void Start()
    {
        var population = Run.Population;
        (Points, Fitness, Stalls) = (population.AddPoints(PointKind.Position), population.AddColumn<Fitness>(), population.AddColumn<int>());
        population.Positions.Flat.CopyTo(Points.Flat);
        population.Fitness.CopyTo(Fitness);
    }

    public override void Observe(Step step)
    {
        var parents = step.Parents;
        var outcomes = step.Fitness;
        for (int trial = 0; trial < parents.Length; trial++)
        {
            int owner = parents[trial];
            Stalls[owner]++;
            if (!Run.IsBetter(outcomes[trial], Fitness[owner]))
                continue;
            Points[owner].CopyFrom(step.Trials[trial]);
            (Fitness[owner], Stalls[owner]) = (outcomes[trial], 0);
        }
    }
}
