using System.Composition;

namespace Lupine.Algorithms;

/// <summary>Offers the embedded JSON files of this folder.</summary>
[Export(typeof(RecipeSource))]
internal sealed class BuiltInRecipes : RecipeSource;
