using Lupine.Text;

namespace Lupine.Problems;

/// <summary>One entry of a problem file's Variables: a variable, or a vector of alike ones.</summary>
internal sealed record Declaration(string Name, Variable[] Variables, bool IsVector, Node Source)
{
    private const double LargestWhole = 9e15;

    public static List<Declaration> ReadAll(Node list)
    {
        var declarations = new List<Declaration>();
        var names = new HashSet<string>(StringComparer.Ordinal);
        int total = 0;
        foreach (var node in list.AsList())
        {
            declarations.Add(Read(node));
            if (!names.Add(declarations[^1].Name))
                throw node.Error($"there is already a variable '{declarations[^1].Name}'. Rename one.");
            if ((total += declarations[^1].Variables.Length) > Limits.Dimension)
                throw node.Error($"a problem may have at most {Limits.Dimension} variables.");
        }
        return total > 0 ? declarations : throw list.Error("give at least one variable, such as { \"Name\": \"x\", \"Min\": 0, \"Max\": 1 }.");
    }

    private static Declaration Read(Node node)
    {
        node.Only("Name", "Min", "Max", "Type", "Scale", "Choices", "Size");
        string name = node.Required("Name").AsText();
        string type = node["Type"]?.AsOneOf("real", "integer", "choice") ?? (node["Choices"] is null ? "real" : "choice");
        if ((type == "choice" ? node["Min"] ?? node["Max"] ?? node["Scale"] : node["Choices"]) is { } stray)
            throw stray.Error($"a variable of type {type} does not take this key. Remove it.");

        var create = type == "choice" ? ChoiceOf(node.Required("Choices")) : RangeOf(node, type == "integer");
        int? size = (int?)node["Size"]?.AsWhole(1, Limits.Dimension);
        return new Declaration(
            name,
            node.Locate<Variable[]>(() => size is null ? [create(name)] : [.. Enumerable.Range(1, size.Value).Select(i => create($"{name}[{i}]"))]),
            size is not null,
            node);
    }

    private static Func<string, Variable> RangeOf(Node node, bool isWhole)
    {
        bool isLog = node["Scale"]?.AsOneOf("linear", "log") == "log";
        double Bound(string key) => isWhole ? node.Required(key).AsWhole(-LargestWhole, LargestWhole) : node.Required(key).AsNumber();
        double min = Bound("Min"), max = Bound("Max");
        return name => isWhole ? Variable.Discrete(name, (long)min, (long)max, isLog) : Variable.Real(name, min, max, isLog);
    }

    private static Func<string, Variable> ChoiceOf(Node list)
    {
        string[] labels = [.. list.AsList().Select(item => item.Text.Length > 0 ? item.Text : throw item.Error("a choice must be a number or some text."))];
        return labels.Distinct().Count() == labels.Length ? name => Variable.Choice(name, labels) : throw list.Error("a choice is listed twice. Keep one.");
    }
}
