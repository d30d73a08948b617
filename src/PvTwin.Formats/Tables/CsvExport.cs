using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using nietras.SeparatedValues;
using PvTwin.Formats.Json;

namespace PvTwin.Formats.Tables;

/// <summary>A list as CSV, with the names and values of its JSON. A nested field's column is its path, such as <c>energyKwh.generation</c>.</summary>
public static class CsvExport
{
    /// <summary>UTF-8 with a byte-order mark, without which Excel garbles umlauts.</summary>
    public static byte[] Of<T>(IEnumerable<T> items)
    {
        var rows = items
            .Select(item => Cells("", JsonSerializer.SerializeToElement(item, TwinJson.Options)).ToDictionary())
            .ToList();
        var names = Columns("", typeof(T)).Union(rows.SelectMany(row => row.Keys)).ToList();
        names.RemoveAll(name => names.Exists(other => other.StartsWith(name + ".", StringComparison.Ordinal)));
        using var writer = Sep.New(',').Writer(options => options with { Escape = true }).ToText();
        writer.Header.Add(names);
        writer.Header.Write();
        foreach (var cells in rows)
        {
            using var row = writer.NewRow();
            foreach (var name in names)
            {
                row[name].Set(cells.GetValueOrDefault(name, ""));
            }
        }

        return [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(writer.ToString())];
    }

    /// <summary>Taken from the type, so that a script finds the same columns in a list that is empty or has only nulls in one.</summary>
    private static IEnumerable<string> Columns(string path, Type type) =>
        TwinJson.Options.GetTypeInfo(Nullable.GetUnderlyingType(type) ?? type) is { Kind: JsonTypeInfoKind.Object } info
            ? info
                .Properties.Where(field => field.Get is not null)
                .SelectMany(field => Columns(Below(path, field.Name), field.PropertyType))
            : [path];

    private static string Below(string path, string name) => path == "" ? name : $"{path}.{name}";

    private static IEnumerable<(string Name, string Text)> Cells(string path, JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => value
                .EnumerateObject()
                .SelectMany(field => Cells(Below(path, field.Name), field.Value)),
            JsonValueKind.Array => [(path, AsText(string.Join("; ", value.EnumerateArray())))],
            JsonValueKind.String => [(path, AsText(value.GetString()!))],
            JsonValueKind.Null => [(path, "")],
            _ => [(path, value.GetRawText())],
        };

    /// <summary>A spreadsheet would run a text that starts like a formula, and a German one starts a cell after each semicolon.</summary>
    private static string AsText(string text) =>
        string.Join(
            ';',
            text.Split(';')
                .Select(part =>
                    part.TrimStart(' ', '"') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? "'" + part : part
                )
        );
}
