namespace Lupine;

/// <summary>Adds problems to the catalogue. Mark the class <c>[Export(typeof(ProblemSource))]</c>.</summary>
public abstract class ProblemSource
{
    /// <summary>The problems on offer.</summary>
    public abstract IEnumerable<ProblemEntry> Problems { get; }

    internal virtual IEnumerable<DataSet> DataSets => [];

    /// <summary>Opens a problem file, or returns null if it is not of this source's kind.</summary>
    public virtual Problem? OpenFile(string path, ProblemOptions options) => null;
}

/// <summary>A named problem in the catalogue.</summary>
/// <param name="name">The name that users type.</param>
/// <param name="summary">One line for <c>list</c>.</param>
/// <param name="create">Builds the problem. One of fixed size ignores <see cref="ProblemOptions.Dimension"/>.</param>
public sealed class ProblemEntry(string name, string summary, Func<ProblemOptions, Problem> create)
{
    /// <summary>The name that users type.</summary>
    public string Name { get; } = name;

    /// <summary>One line about the problem.</summary>
    public string Summary { get; } = summary;

    /// <summary>A name that stands for this problem together with the others that share it.</summary>
    public string? Suite { get; init; }

    internal Func<ProblemOptions, Problem> Create { get; } = create;
}

/// <summary>What a problem may need to know when it is opened.</summary>
public sealed record ProblemOptions
{
    /// <summary>The number of variables, for problems that can take one.</summary>
    public int? Dimension { get; init; }

    /// <summary>The folder that holds <c>cec2017/input_data</c> and the like; by default the one that <c>lupine data</c> fills.</summary>
    public string DataDirectory { get; init; } =
        Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "lupine", "data");

    /// <summary>How many evaluations of an external program may run at once; by default as its file says, or else one.</summary>
    public int? Workers { get; init; }

    /// <summary>A file in which an external program's answers are kept, so that none is paid for twice.</summary>
    public string? Journal { get; init; }

    /// <summary>Receives messages about failed evaluations.</summary>
    public Action<string>? Warn { get; init; }
}
