using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using nietras.SeparatedValues;
using PvTwin.Formats.Json;

namespace PvTwin.Formats.Tables;

/// <summary>
/// Writes a list as CSV, with the names and values of its JSON. A nested field's column is named by its path, such as
/// <c>energyKwh.generation</c>.
/// </summary>
public static class CsvExport
{
    private const string RootPath = "";

    /// <returns>UTF-8 with a byte-order mark, without which Excel garbles umlauts.</returns>
    public static byte[] Of<T>(IEnumerable<T> items)
    {
        var rows = items.Select(CellsByColumn).ToList();
        var columns = ColumnsOf(typeof(T), rows);
        var text = Write(columns, rows);
        return [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text)];
    }

    private static Dictionary<string, string> CellsByColumn<T>(T item)
    {
        var json = JsonSerializer.SerializeToElement(item, TwinJson.Options);
        return Cells(RootPath, json).ToDictionary();
    }

    private static IEnumerable<(string Column, string Text)> Cells(string path, JsonElement value)
    {
        if (value.ValueKind != JsonValueKind.Object)
        {
            return [(path, CellText(value))];
        }

        return value.EnumerateObject().SelectMany(field => Cells(PathOf(path, field.Name), field.Value));
    }

    private static string CellText(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Array => WithoutFormulas(string.Join("; ", value.EnumerateArray())),
            JsonValueKind.String => WithoutFormulas(value.GetString()!),
            JsonValueKind.Null => "",
            _ => value.GetRawText(),
        };

    /// <summary>
    /// A spreadsheet would run a text that starts like a formula, so such a text gets an apostrophe before it. A German
    /// spreadsheet starts a new cell after each semicolon, so the same goes for each part between semicolons.
    /// </summary>
    private static string WithoutFormulas(string text)
    {
        var parts = text.Split(';').Select(part => StartsLikeFormula(part) ? "'" + part : part);
        return string.Join(';', parts);
    }

    private static bool StartsLikeFormula(string text) =>
        text.TrimStart(' ', '"') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];

    private static List<string> ColumnsOf(Type itemType, List<Dictionary<string, string>> rows)
    {
        var filledColumns = rows.SelectMany(row => row.Keys);
        var columns = DeclaredColumns(RootPath, itemType).Union(filledColumns).ToList();

        // An object that is null yields a cell under its own path. That column gives way to those of its fields.
        bool HasFields(string path) => columns.Exists(other => other.StartsWith(path + ".", StringComparison.Ordinal));

        columns.RemoveAll(HasFields);
        return columns;
    }

    /// <summary>
    /// The columns that follow from the type alone, so that a script finds the same ones if the list is empty, or a
    /// nested object is always null.
    /// </summary>
    private static IEnumerable<string> DeclaredColumns(string path, Type type)
    {
        var contract = TwinJson.ContractOf(type);
        if (contract.Kind != JsonTypeInfoKind.Object)
        {
            return [path];
        }

        var writtenFields = contract.Properties.Where(field => field.Get is not null);
        return writtenFields.SelectMany(field => DeclaredColumns(PathOf(path, field.Name), field.PropertyType));
    }

    private static string PathOf(string parent, string field) => parent == RootPath ? field : $"{parent}.{field}";

    private static string Write(List<string> columns, List<Dictionary<string, string>> rows)
    {
        var options = Sep.New(',').Writer() with { Escape = true };
        using var writer = options.ToText();
        writer.Header.Add(columns);
        writer.Header.Write();

        foreach (var cells in rows)
        {
            using var row = writer.NewRow();
            foreach (var column in columns)
            {
                row[column].Set(cells.GetValueOrDefault(column, ""));
            }
        }

        return writer.ToString();
    }
}
