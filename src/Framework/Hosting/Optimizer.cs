namespace Lupine;

/// <summary>The short way to solve a problem with the built-in recipes.</summary>
public static class Optimizer
{
    /// <summary>Solves with the default recipe. For another, use <see cref="Catalog.GetRecipe"/>.</summary>
    public static Result Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default) =>
        Catalog.Default.GetRecipe().Solve(problem, options, cancellation);
}
