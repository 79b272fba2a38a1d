using System.Composition;

namespace Lupine.Problems;

[Export(typeof(ProblemSource))]
internal sealed class BuiltInProblems : ProblemSource
{
    public override IEnumerable<ProblemEntry> Problems =>
        [.. ClassicSuite.Entries(), .. Engineering.Entries(), .. CecSuite.All.SelectMany(suite => suite.Entries())];

    internal override IEnumerable<DataSet> DataSets => CecSuite.All.Select(suite => suite.Data.Describe());

    public override Problem OpenFile(string path, ProblemOptions options) => ProblemFile.Open(path, options);
}
