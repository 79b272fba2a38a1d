using System.Globalization;

namespace Lupine.Studies;

/// <summary>How far a shard has come, in a text file beside its store: other nodes may read that while the store is open.</summary>
internal sealed record ShardProgress(Shard Shard, string Study, long Done, long Total)
{
    public bool IsComplete => Done == Total;

    public static List<ShardProgress> ReadAll(string folder)
    {
        string shards = Path.Combine(folder, Shard.FolderName);
        return !Directory.Exists(shards) ? [] : [.. Directory.GetFiles(shards, "*.progress").OrderBy(File.GetLastWriteTimeUtc).Select(file =>
            File.ReadAllText(file).Split(' ') is [var shard, var study, var done, var total, ..]
            && long.TryParse(done, CultureInfo.InvariantCulture, out long made) && long.TryParse(total, CultureInfo.InvariantCulture, out long wanted)
                ? new ShardProgress(Shard.Parse(shard), study, made, wanted) : null).OfType<ShardProgress>()];
    }

    public void Write(string folder) =>
        TextFile.Write(
            Path.ChangeExtension(Shard.StorePath(folder), ".progress"),
            FormattableString.Invariant($"{Shard.Number}/{Shard.Count} {Study} {Done} {Total}\n"));
}
