namespace Lupine.Strategies;

[Part("archive", "Keeps parents that were beaten, as extra donors.", Citation = Sources.Shade)]
internal sealed class Archive : Memory
{
    [Parameter("Its size as a multiple of the population's.", Min = 0, Max = 10)]
    public double Rate { get; set; } = 1;

    public PointSet Points { get; private set; } = null!;

    public int Size { get; private set; }

    private int Room => (int)(Rate * Run.Population.Size);

    public override void Start() => Points = new PointSet(Room, Run.Dimension);

    public override void BeginGeneration() => Size = Math.Min(Size, Room);

    public override void Observe(Step step)
    {
        int room = Room;
        for (int trial = 0; trial < step.Count && room > 0; trial++)
        {
            if (Run.Succeeds(step, trial, ties: false))
                Points[Size < room ? Size++ : Random.Index(room)].CopyFrom(step.Parent(trial));
        }
    }
}
