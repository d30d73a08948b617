using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Fleet;

/// <summary>A column of a sheet of systems.</summary>
/// <param name="Field">Where its value goes in a system's JSON.</param>
/// <param name="PlainNames">Its own name and the others that it is known by.</param>
internal sealed record SheetColumn(string Name, string Field, IReadOnlyList<string> PlainNames)
{
    private static readonly List<SheetColumn> All = BundledTable.Read("sheet-columns.csv", row => new SheetColumn(
        row["column"].ToString(), row["field"].ToString(), [.. row["names"].ToString().Split('|').Append(row["column"].ToString()).Select(Plain)]));

    public static IReadOnlyList<string> Required { get; } = ["name", "commissionedOn", "latitude", "longitude", "peakKwp", "pvGrossEur"];

    public static SheetColumn? Headed(string header) => Plain(header) is var plain ? All.Find(column => column.PlainNames.Contains(plain)) : null;

    public static SheetColumn? Filling(string? field) => All.Find(column => column.Field == field);

    /// <summary>An umlaut may be one character or two.</summary>
    public static string Plain(string name) =>
        NamedTable.Plain(name).Replace('ä', 'a').Replace('ö', 'o').Replace('ü', 'u');
}
