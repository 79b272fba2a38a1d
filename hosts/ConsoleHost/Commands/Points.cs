namespace Lupine.Cli;

/// <summary>Points as users write them: values separated by spaces or commas, a choice by its label.</summary>
internal static class Points
{
    public static List<double[]> Read(string path, Problem problem)
    {
        var points = new List<double[]>();
        foreach (var (index, line) in TextFile.Read(path, Limits.TableBytes).Split('\n').Index())
        {
            if (line.TrimStart() is not ("" or ['#', ..]))
                points.Add(Node.Given($"{path}:{index + 1}", line).Locate(() => Parse(line, problem)));
        }
        return points.Count > 0
            ? points
            : throw new InputException($"{path}: there are no points. Give one per line, its values separated by spaces or commas.");
    }

    public static double[] Parse(string line, Problem problem)
    {
        // Where labels hold spaces, commas alone separate.
        bool hasSpacedLabels = problem.Variables.Any(variable => variable.Choices.Any(label => label.Contains(' ')));
        string[] fields = line.Trim().TrimEnd(',').Split(',', StringSplitOptions.TrimEntries);
        if (Array.IndexOf(fields, "") is >= 0 and var gap)
            throw new InputException($"value {gap + 1} is empty. Fill it in, or remove a comma.");
        string[] words = hasSpacedLabels ? fields : [.. fields.SelectMany(field => field.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))];
        return words.Length == problem.Variables.Count
            ? [.. words.Select((word, j) => Value(word, problem.Variables[j]))]
            : throw new InputException(
                $"there are {words.Length} values, but '{problem.Name}' has {problem.Variables.Count} variables. Correct the point, or give --dim.");
    }

    private static double Value(string word, Variable variable)
    {
        bool isNumber = Numbers.TryParse(word, out double value) && double.IsFinite(value);
        if (variable.Kind != VariableKind.Choice)
        {
            return !isNumber ? throw new InputException($"'{Names.Clip(word)}', the value of {variable.Name}, is not a finite number.")
                : variable.Kind == VariableKind.Discrete && !double.IsInteger(value)
                    ? throw new InputException($"{variable.Name} takes whole numbers, not {word}.")
                : value;
        }
        int place = variable.Choices.ToList().FindIndex(label => label == word || (isNumber && Numbers.TryParse(label, out double number) && number == value));
        return place >= 0 ? place : throw new InputException($"{variable.Name}: {Names.Unknown("choice", word, variable.Choices)}");
    }
}
