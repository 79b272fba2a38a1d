using System.Text.Encodings.Web;
using Fluid;
using Model = System.Collections.Generic.Dictionary<string, object?>;

namespace Lupine.Studies;

/// <summary>Writes report.html: one file that needs no network and no script.</summary>
internal static class HtmlReport
{
    public const string FileName = "report.html";
    private const int FigureLimit = 100, DesignVariableLimit = 12;

    public static void Write(string folder, Store store, Manifest manifest, Comparison comparison)
    {
        using var source = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.liquid")!);
        int drawn = 0;
        var context = new TemplateContext();
        var model = new Model
        {
            ["name"] = manifest.Name,
            ["method"] =
                $"{Conclusion.Count(manifest.Runs, "run")} of {Conclusion.Count(manifest.Budget, "evaluation")} for each algorithm on each problem, from seed {Numbers.Whole(manifest.Seed)}. "
                + (manifest.Floor > 0 ? $"In the tables and tests, an error below {Numbers.RoundTrip(manifest.Floor)} counts as none. " : "")
                + "Differences across problems are tested by Wilcoxon's signed-rank test at 0.05, with Holm's correction.",
            ["conclusion"] = Conclusion.Of(comparison).ToArray(),
            ["cautions"] = Conclusion.Cautions(comparison, manifest).ToArray(),
            ["tables"] = comparison.All(manifest).Select(Show).ToArray(),
            ["critical"] = manifest.Algorithms.Length > 1 ? Show(Figures.CriticalDifference(comparison), drawn++) : null,
            ["omitted"] = Math.Max(0, manifest.Problems.Length - FigureLimit),
            ["problems"] = manifest
                .Problems.Take(FigureLimit)
                .Select(
                    (problem, p) =>
                    {
                        var view = new ProblemView(store, manifest, p);
                        return new Model
                        {
                            ["name"] = view.Label,
                            ["figures"] = Array.ConvertAll(Figures.Of(view, comparison), figure => Show(figure, drawn++)),
                            ["tables"] =
                                problem.Constraints.Length > 0 || problem.Dimension <= DesignVariableLimit
                                    ? [Show(view.Designs())]
                                    : Array.Empty<Model>(),
                        };
                    })
                .ToArray(),
            ["algorithms"] = Array.ConvertAll(manifest.Algorithms, algorithm => new Model
            {
                ["name"] = algorithm.Name,
                ["citation"] = algorithm.Citation,
                ["fidelity"] = algorithm.Fidelity,
                ["recipe"] = algorithm.Recipe,
            }),
            ["plugins"] = string.Join(", ", manifest.Plugins),
            ["machine"] = manifest.Machine,
        };
        context.SetValue("study", model);
        TextFile.Write(Path.Combine(folder, FileName), new FluidParser().Parse(source.ReadToEnd()).Render(context, HtmlEncoder.Default));
    }

    private static Model Show(Table table) => new()
    {
        ["name"] = table.Name,
        ["caption"] = table.Caption,
        ["header"] = table.Header.ToArray(),
        ["rows"] = table.Rows.Select(row => Array.ConvertAll(row, cell => new Model { ["text"] = cell.Text, ["best"] = cell.IsBest })).ToArray(),
    };

    // Figures share one page, so each needs clip paths with names of its own.
    private static Model Show(Figure figure, int number) => new()
    {
        ["title"] = figure.Title,
        ["svg"] = figure.Svg.Replace("<clipPath id=\"", $"<clipPath id=\"f{Numbers.Whole(number)}", StringComparison.Ordinal)
            .Replace("<g clip-path=\"url(#", $"<g clip-path=\"url(#f{Numbers.Whole(number)}", StringComparison.Ordinal),
    };
}
