namespace Lupine;

/// <summary>Creates a run's own instances of a recipe's parts, each with a random stream keyed by its place in the recipe.</summary>
internal sealed class Assembler(Run run, ulong key)
{
    public RandomStream Stream(string path) => new(RandomStream.Key(key, path));

    public T? One<T>(SlotMap slots, Slot slot, string path)
        where T : Part => Many<T>(slots, slot, path).FirstOrDefault();

    public T[] Many<T>(SlotMap slots, Slot slot, string path)
        where T : Part => [.. Create(slots[slot], $"{path}/{slot.Key}").Cast<T>()];

    private Part[] Create(IReadOnlyList<PartSpec> specs, string path)
    {
        var parts = new Part[specs.Count];
        for (int i = 0; i < parts.Length; i++)
        {
            // Counting namesakes only, so that switching off a neighbour leaves this part's stream alone.
            int namesakes = 0;
            for (int earlier = 0; earlier < i; earlier++)
                namesakes += specs[earlier].Info == specs[i].Info ? 1 : 0;
            string own = $"{path}/{specs[i].Info.Name}#{namesakes}";
            parts[i] = specs[i].Instantiate((parameter, nested) => Create(nested, $"{own}/{parameter}"));
            parts[i].Attach(run, Stream(own));
            run.Parts.Add(parts[i]);
        }
        return parts;
    }
}
