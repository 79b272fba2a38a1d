namespace Lupine;

/// <summary>
/// Adds recipes to the catalogue. Mark the class <c>[Export(typeof(RecipeSource))]</c>.
/// Unless overridden, it offers every embedded resource of its assembly whose name ends in <c>.recipes.json</c>.
/// </summary>
public abstract class RecipeSource
{
    /// <summary>JSON objects of recipes by name, like the <c>Algorithms</c> section of appsettings.json.</summary>
    public virtual IEnumerable<string> Documents
    {
        get
        {
            var assembly = GetType().Assembly;
            foreach (string resource in assembly.GetManifestResourceNames().Order(StringComparer.Ordinal))
            {
                if (!resource.EndsWith(".recipes.json", StringComparison.OrdinalIgnoreCase))
                    continue;
                using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
                yield return reader.ReadToEnd();
            }
        }
    }
}
