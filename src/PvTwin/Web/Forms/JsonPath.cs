using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using PvTwin.Formats.Json;

namespace PvTwin.Web.Forms;

/// <summary>Reads and writes JSON by paths such as <c>arrays[0].peakKwp</c>.</summary>
internal static class JsonPath
{
    public static JsonObject Of<T>(T value) => JsonSerializer.SerializeToNode(value, TwinJson.Compact)!.AsObject();

    public static T As<T>(this JsonNode json) => TwinJson.Read<T>(JsonSerializer.SerializeToUtf8Bytes(json));

    /// <summary>Every plain value under a node, with its path.</summary>
    public static IEnumerable<(string Path, JsonNode Value)> Leaves(JsonNode? node, string path = "") =>
        node switch
        {
            null => [],
            JsonObject fields => fields.SelectMany(field =>
                Leaves(field.Value, path == "" ? field.Key : $"{path}.{field.Key}")
            ),
            JsonArray items => items.SelectMany((item, index) => Leaves(item, $"{path}[{index}]")),
            _ => [(path, node)],
        };

    /// <param name="value">Null removes the field, and any object that it leaves empty.</param>
    public static void Set(JsonObject json, string path, JsonNode? value)
    {
        var (head, rest) = path.Split('.', 2) is [var first, var others] ? (first, others) : (path, null);
        if (rest is not null && head.Split('[', ']') is [var list, var index, _])
        {
            var (items, at) = (
                (json[list] ??= new JsonArray()).AsArray(),
                int.Parse(index, CultureInfo.InvariantCulture)
            );
            while (items.Count <= at)
            {
                items.Add(new JsonObject());
            }

            Set(items[at]!.AsObject(), rest, value);
            return;
        }

        if (rest is null)
        {
            json[head] = value;
        }
        else
        {
            Set((json[head] ??= new JsonObject()).AsObject(), rest, value);
        }

        if (json[head] is null or JsonObject { Count: 0 })
        {
            json.Remove(head);
        }
    }
}
