using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Fleet;

/// <summary>A column of a sheet of systems.</summary>
/// <param name="Field">Where its value goes in a system's JSON.</param>
/// <param name="PlainNames">Its own name and the others that it is known by.</param>
/// <param name="Units">What may follow a value or the header, as by <see cref="PlainUnit"/>.</param>
internal sealed record SheetColumn(
    string Name,
    string Field,
    IReadOnlyList<string> PlainNames,
    IReadOnlyList<string> Units
)
{
    private static readonly List<SheetColumn> All = BundledTable.Read("sheet-columns.csv", row => new SheetColumn(
        row["column"].ToString(),
        row["field"].ToString(),
        [.. row["names"].ToString().Split('|').Append(row["column"].ToString()).Select(Plain)],
        [.. row["units"].ToString().Split('|', StringSplitOptions.RemoveEmptyEntries).Select(PlainUnit)]
    ));

    public static IReadOnlyList<string> Required { get; } =
    ["name", "commissionedOn", "latitude", "longitude", "peakKwp", "pvGrossEur"];

    public static IReadOnlyList<string> CentUnits { get; } = ["ct", "cent", "ct/kwh", "cent/kwh"];

    public bool IsPerKwh => Name.EndsWith("EurPerKwh", StringComparison.Ordinal);

    public bool IsInThousands => Name is "pvGrossEur" or "batteryGrossEur" or "annualConsumptionKwh";

    public static SheetColumn? Headed(string header) =>
        Plain(header) is var plain
            ? All.Find(column => column.IsHeaded(plain, column.Units.Prepend("")) || column.IsHeadedInCents(plain))
            : null;

    public static SheetColumn? Filling(string? field) => All.Find(column => column.Field == field);

    /// <summary>An umlaut may be one character or two.</summary>
    public static string Plain(string name) =>
        NamedTable.Plain(name).Replace('ä', 'a').Replace('ö', 'o').Replace('ü', 'u');

    public static string PlainUnit(string unit) =>
        string.Concat(unit.Where(letter => !char.IsWhiteSpace(letter)))
            .ToLowerInvariant()
            .Replace("euro", "eur")
            .Replace("€", "eur");

    public bool IsHeadedInCents(string header) => IsPerKwh && IsHeaded(Plain(header), CentUnits);

    private bool IsHeaded(string plain, IEnumerable<string> units) =>
        PlainNames.Any(name =>
            plain.StartsWith(name, StringComparison.Ordinal)
            && plain[name.Length..] is var rest
            && units.Select(Plain).Any(unit => rest == unit || rest == "in" + unit)
        );
}
