using System.Text.RegularExpressions;

namespace Lupine.Studies;

/// <summary>The batch scripts of a submission. Every path and name is quoted, so the shell expands none of them.</summary>
internal sealed partial class JobScripts(string[] lupine, string folder, string[] runArguments, int shards, IReadOnlyDictionary<string, string> resources)
{
    public string Task => Script("lupine-shard", resources, $"""
        # The first argument is added to the array index, so that a study can span several arrays.
        shard=$((SLURM_ARRAY_TASK_ID + ${"{1:-0}"}))
        exec {Words([.. lupine, .. runArguments, "--out", folder])} --workers "${"{SLURM_CPUS_PER_TASK:-1}"}" --shard "$shard/{Numbers.Whole(shards)}"
        """);

    public string Merge => Script("lupine-merge", resources.Where(resource => resource.Key != "cpus-per-task"), $"exec {Words([.. lupine, "merge", folder])}");

    private static string Script(string name, IEnumerable<KeyValuePair<string, string>> resources, string body) =>
        $"#!/bin/sh\n#SBATCH --job-name={name}\n"
        + string.Concat(
            resources.Select(resource =>
                PlainValue().IsMatch(resource.Value)
                    ? $"#SBATCH --{resource.Key}={resource.Value}\n"
                    : throw new InputException(
                        $"'{Names.Clip(resource.Value)}' cannot be Slurm's {resource.Key}. Use letters, digits and _ . : , + @ - only.")))
        + body
        + "\n";

    private static string Words(string[] words) => string.Join(' ', words.Select(word => $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'"));

    [GeneratedRegex(@"\A[\w.:,+@-]+\z")]
    private static partial Regex PlainValue();
}
