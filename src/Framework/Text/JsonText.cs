using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Lupine.Text;

/// <summary>Writes JSON for people and programs.</summary>
internal static class JsonText
{
    private const int LineWidth = 130;

    /// <summary>JSON has no NaN or infinity; they become null.</summary>
    public static JsonNode? Number(double value) => double.IsFinite(value) ? JsonValue.Create(value) : null;

    public static JsonArray Array(IEnumerable<double> values) => [.. values.Select(Number)];

    public static JsonArray Array(IEnumerable<string> values) => [.. values.Select(value => (JsonNode)value)];

    /// <summary>Indented, except that whatever fits on a line stays on one.</summary>
    public static string Pretty(JsonNode? node) => Write(node, "", LineWidth);

    public static string Line(JsonNode? node) => Write(node, "", int.MaxValue);

    private static string Write(JsonNode? node, string indent, int width)
    {
        if (node is null or JsonValue)
            return Scalar(node);
        var (open, close) = node is JsonArray ? ("[", "]") : ("{", "}");
        string inner = indent + "  ";
        string[] entries = node is JsonArray items
            ? [.. items.Select(item => Write(item, inner, width))]
            : [.. node.AsObject().Select(member => $"{Quote(member.Key)}: {Write(member.Value, inner, width)}")];
        if (entries.Sum(entry => entry.Length + 2L) + indent.Length > width || entries.Any(entry => entry.Contains('\n')))
            return $"{open}\n{inner}{string.Join($",\n{inner}", entries)}\n{indent}{close}";
        string gap = node is JsonObject && entries.Length > 0 ? " " : "";
        return $"{open}{gap}{string.Join(", ", entries)}{gap}{close}";
    }

    // Written by hand because the serializer's reflection set-up would double the time of a short solve.
    private static string Scalar(JsonNode? node) => node is not JsonValue value ? "null"
        : value.TryGetValue(out string? text) ? Quote(text)
        : value.TryGetValue(out bool flag) ? (flag ? "true" : "false")
        : value.TryGetValue(out long whole) ? Numbers.Whole(whole)
        : value.TryGetValue(out int small) ? Numbers.Whole(small)
        : Numbers.RoundTrip(value.GetValue<double>());

    private static string Quote(string text) => $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
}
