namespace Lupine.Tests;

/// <summary>What must hold for every recipe in the catalogue.</summary>
[TestFixtureSource(nameof(Recipes))]
public sealed class ContractTests(string name)
{
    private static IEnumerable<string> Recipes => Catalog.Default.Algorithms;

    private Recipe Recipe => Catalog.Default.GetRecipe(name);

    [Test]
    public void SpendsExactlyTheBudgetInsideTheBox()
    {
        foreach (int budget in new[] { 1, 5, 1001 })
            Solve(
                Recipe,
                [
                    Variable.Real("a", 3, 4),
                    Variable.Real("b", -1e6, -5),
                    Variable.Real("c", 1e-3, 1e3, logScaled: true),
                    Variable.Discrete("d", -2, 2),
                ],
                x => x[0] - x[1],
                budget);
    }

    [Test]
    public void WorksInOneDimension() => Assert.That(Solve(Recipe, Variable.Box(1, -5, 5), x => Math.Abs(x[0] - 1), 2000).Value, Is.LessThan(0.1));

    [Test]
    public void WorksWithOddAndTinyPopulations()
    {
        foreach (int size in new[] { 2, 3, 7, 31 })
            Solve(Catalog.Default.ParseRecipe($$"""{ "Extends": "{{name}}", "Population": {{size}} }"""), Variable.Box(9, -5, 5), Sphere, 700);
    }

    [Test]
    public void KeepsAFixedVariableFixed()
    {
        Assert.That(Solve(Recipe, [Variable.Real("a", -5, 5), Variable.Real("b", 2, 2), Variable.Real("c", -5, 5)], Sphere, 3000).Value, Is.InRange(4, 4.5));
        Assert.That(Solve(Recipe, Variable.Box(2, 2, 2), Sphere, 500).Value, Is.EqualTo(8));
    }

    [Test]
    public void SurvivesAConstantObjective() => Assert.That(Solve(Recipe, Variable.Box(3, 1, 2), _ => 7, 20_000).Value, Is.EqualTo(7));

    [Test]
    public void SurvivesAMillionEvaluations() => Assert.That(Solve(Recipe, Variable.Box(2, -100, 100), Sphere, 1_000_000).Value, Is.LessThan(1e-3));

    [Test]
    public void NeverReportsAFailedEvaluation()
    {
        foreach (double failure in new[] { double.NaN, double.PositiveInfinity })
        {
            var result = Solve(Recipe, Variable.Box(3, -5, 5), x => x[0] < 0 ? failure : Sphere(x), 2000);
            Assert.That(result.Value, Is.EqualTo(Sphere([.. result.X])));
            Assert.That(result.X[0], Is.Not.Negative);
        }
        Assert.That(Solve(Recipe, Variable.Box(3, -5, 5), _ => double.NaN, 2000).X, Is.Empty);
    }

    [Test]
    public void NeverCallsAnInfeasiblePointASolution()
    {
        Result AtLeast(double bound) =>
            Recipe.Solve(
                Problem.Minimize(x => x[0], Variable.Box(2, -10, 10)).SubjectTo(Constraint.AtMostZero("g"), x => bound - x[0]),
                new SolveOptions { Budget = 2000 });
        Assert.That(AtLeast(5) is { IsFeasible: true, Value: >= 5 and < 5.5 });
        Assert.That(AtLeast(11) is { IsFeasible: false, Violation: >= 1 });
    }

    [Test]
    public void DependsOnTheSeedAndNotOnTheWorkers()
    {
        using var study = new Study(
            new StudySpec("s", StudySpec.Given("", [name]), StudySpec.Given("", ["classic/f7"]))
            {
                Budget = 700,
                Runs = 8,
                Dimensions = [5],
            },
            Catalog.Default,
            new());
        double[] Values(int workers)
        {
            double[] values = new double[8];
            new Runner(workers, default).Execute(
                Shard.Whole.Runs(study.Manifest).Select(entry => study.JobFor(entry.Pair, entry.Run)),
                (job, record) => values[job.Run - 1] = record.Value);
            return values;
        }
        Assert.That(Values(1), Is.Unique.And.EqualTo(Values(2)).And.EqualTo(Values(8)));
    }

    [Test]
    public void ResolvesToItselfWhenWrittenOut()
    {
        foreach (bool withDefaults in new[] { true, false })
            Assert.That(Catalog.Default.ParseRecipe(JsonText.Pretty(Recipe.ToJson(withDefaults))).Fingerprint, Is.EqualTo(Recipe.Fingerprint));
    }

    private static double Sphere(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double value in x)
            sum += value * value;
        return sum;
    }

    private static Result Solve(Recipe recipe, IReadOnlyList<Variable> variables, Objective objective, int budget)
    {
        int calls = 0, strays = 0;
        var result = recipe.Solve(Problem.Minimize(x =>
        {
            calls++;
            for (int j = 0; j < x.Length; j++)
                strays += x[j] >= variables[j].Min && x[j] <= variables[j].Max && (variables[j].Kind == VariableKind.Real || double.IsInteger(x[j])) ? 0 : 1;
            return objective(x);
        }, variables), new SolveOptions { Budget = budget });
        Assert.That((calls, result.Evaluations, strays), Is.EqualTo((budget, (long)budget, 0)));
        return result;
    }
}
