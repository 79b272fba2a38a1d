namespace Lupine;

/// <summary>
/// One small job in an algorithm. Derive from a role such as <see cref="Move"/> and add <see cref="PartAttribute"/>.
/// Every run gets its own instances, so fields need no locking.
/// </summary>
public abstract class Part
{
    private protected Part()
    {
    }

    /// <summary>Types of other parts, usually memories, that this one fetches with <see cref="Run.Get"/>. Checked when a recipe loads.</summary>
    public virtual IEnumerable<Type> Needs => [];

    /// <summary>The run; available from <see cref="Start"/> on, and in <see cref="Initializer.Fill"/>.</summary>
    protected Run Run { get; private set; } = null!;

    /// <summary>This part's own random numbers.</summary>
    protected RandomStream Random { get; private set; } = null!;

    /// <summary>Says what is wrong with a combination of parameters, or returns null. Called when a recipe loads.</summary>
    public virtual string? Validate() => null;

    /// <summary>Called when the initial population has been evaluated. Allocate here.</summary>
    public virtual void Start()
    {
    }

    /// <summary>Called before each generation's first trial.</summary>
    public virtual void BeginGeneration()
    {
    }

    /// <summary>Called with evaluated trials before they are accepted: those of the part's own stage, or all for a run-wide part.</summary>
    public virtual void Observe(Step step)
    {
    }

    /// <summary>Called after each generation's last acceptance.</summary>
    public virtual void EndGeneration()
    {
    }

    internal void Attach(Run run, RandomStream random) => (Run, Random) = (run, random);
}
