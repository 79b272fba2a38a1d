namespace Lupine;

/// <summary>Shows points through a chain of transforms. Each is converted when first read, so unused ones cost nothing.</summary>
internal sealed class Frame
{
    private readonly List<Shadow> shadows = [];
    private readonly List<(Row Original, Row Seen)> edits = [];
    private Transform[] transforms = [];
    private long stamp;

    /// <summary>How many of the transforms apply; 0 when closed.</summary>
    public int Depth { get; private set; }

    public void Open(Transform[] chain, int depth)
    {
        (transforms, Depth) = (chain, depth);
        stamp++;
    }

    public Row View(Row point, bool writeBack)
    {
        var shadow = ShadowOf(point.Set);
        var seen = shadow.Points[point.Index];
        if (shadow.ReadAt[point.Index] != stamp)
        {
            shadow.ReadAt[point.Index] = stamp;
            seen.CopyFrom(point);
            for (int i = 0; i < Depth; i++)
                transforms[i].Enter(seen);
        }
        if (writeBack && shadow.EditedAt[point.Index] != stamp)
        {
            shadow.EditedAt[point.Index] = stamp;
            edits.Add((point, seen));
        }
        return seen;
    }

    public void Close(PointSet trials, int count)
    {
        if (Depth == 0)
            return;
        for (int trial = 0; trial < count; trial++)
            Leave(trials[trial]);
        foreach (var (original, seen) in edits)
        {
            Leave(seen);
            original.CopyFrom(seen);
        }
        edits.Clear();
        Depth = 0;
    }

    private void Leave(Row point)
    {
        for (int i = Depth - 1; i >= 0; i--)
            transforms[i].Leave(point);
    }

    private Shadow ShadowOf(PointSet set)
    {
        foreach (var shadow in shadows)
        {
            if (shadow.Source == set)
                return shadow;
        }
        shadows.Add(new Shadow(set, new PointSet(set.Count, set.Dimension, set.Kind), new long[set.Count], new long[set.Count]));
        return shadows[^1];
    }

    private sealed record Shadow(PointSet Source, PointSet Points, long[] ReadAt, long[] EditedAt);
}
