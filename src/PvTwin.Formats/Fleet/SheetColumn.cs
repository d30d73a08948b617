using nietras.SeparatedValues;
using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Fleet;

/// <summary>A column that a sheet of systems may have. They are listed in <c>sheet-columns.csv</c>.</summary>
/// <param name="Field">The path of its value in a system's JSON, such as <c>site.latitude</c>.</param>
/// <param name="PlainNames">Its own name and the others that it is known by, in their <see cref="Plain"/> form.</param>
/// <param name="Units">What may follow a value or the header, in its <see cref="PlainUnit"/> form.</param>
internal sealed record SheetColumn(
    string Name,
    string Field,
    IReadOnlyList<string> PlainNames,
    IReadOnlyList<string> Units
)
{
    private const string NoUnit = "";

    private static readonly List<SheetColumn> All = BundledTable.Read("sheet-columns.csv", FromRow);

    /// <summary>The names of the columns without which no system can be registered.</summary>
    public static IReadOnlyList<string> Required { get; } =
    ["name", "commissionedOn", "latitude", "longitude", "peakKwp", "pvGrossEur"];

    /// <summary>The units in which a price per kWh may be given in place of euros.</summary>
    public static IReadOnlyList<string> CentUnits { get; } = ["ct", "cent", "ct/kwh", "cent/kwh"];

    public bool IsPricePerKwh => Name.EndsWith("EurPerKwh", StringComparison.Ordinal);

    /// <summary>Whether its values are so large that they may have a thousands mark.</summary>
    public bool RunsIntoThousands => Name is "pvGrossEur" or "batteryGrossEur" or "annualConsumptionKwh";

    /// <returns>The column that a header such as <c>Leistung in kWp</c> means, or null.</returns>
    public static SheetColumn? ForHeader(string header)
    {
        var plainHeader = Plain(header);
        return All.Find(column =>
            column.Matches(plainHeader, column.Units.Prepend(NoUnit)) || column.IsInCentsUnder(plainHeader)
        );
    }

    /// <returns>The column that fills a field of a system's JSON, or null.</returns>
    public static SheetColumn? ForField(string field) => All.Find(column => column.Field == field);

    /// <summary>
    /// The form in which names and words are compared: letters and digits in lower case. Umlauts lose their dots,
    /// since a file may write those as a character of their own.
    /// </summary>
    public static string Plain(string name) =>
        NamedTable.Plain(name).Replace('ä', 'a').Replace('ö', 'o').Replace('ü', 'u');

    /// <summary>The form in which units are compared: in lower case, without spaces, and with euros as "eur".</summary>
    public static string PlainUnit(string unit)
    {
        var withoutSpaces = string.Concat(unit.Where(letter => !char.IsWhiteSpace(letter)));
        return withoutSpaces.ToLowerInvariant().Replace("euro", "eur").Replace("€", "eur");
    }

    /// <summary>Whether the header says that this column's prices are in cents.</summary>
    public bool IsInCentsUnder(string header) => IsPricePerKwh && Matches(Plain(header), CentUnits);

    private static SheetColumn FromRow(SepReader.Row row)
    {
        var name = row["column"].ToString();
        var otherNames = row["names"].ToString().Split('|');
        var units = row["units"].ToString().Split('|', StringSplitOptions.RemoveEmptyEntries);
        return new SheetColumn(
            name,
            Field: row["field"].ToString(),
            PlainNames: [.. otherNames.Append(name).Select(Plain)],
            Units: [.. units.Select(PlainUnit)]
        );
    }

    /// <summary>Whether the header is one of this column's names with one of the units, perhaps after "in".</summary>
    private bool Matches(string plainHeader, IEnumerable<string> units)
    {
        foreach (var name in PlainNames)
        {
            if (!plainHeader.StartsWith(name, StringComparison.Ordinal))
            {
                continue;
            }

            var afterName = plainHeader[name.Length..];
            if (units.Select(Plain).Any(unit => afterName == unit || afterName == "in" + unit))
            {
                return true;
            }
        }

        return false;
    }
}
