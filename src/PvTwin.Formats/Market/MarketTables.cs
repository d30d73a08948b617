using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Germany;

namespace PvTwin.Formats.Market;

/// <summary>Reads the tables of tariffs and rates, bundled or from an operator. Days are included at both ends.</summary>
public static class MarketTables
{
    private static readonly HashSet<string> RateNames =
    [
        .. typeof(Rates).GetFields().Select(field => (string)field.GetRawConstantValue()!),
    ];

    public static IReadOnlyList<FeedInTier> ReadTariffs(byte[] bytes)
    {
        var table = Open(bytes, "from, to, up_to_kwp, mode, ct_per_kwh, source");
        var (size, rate, mode) = (table.Required("up_to_kwp"), table.Required("ct_per_kwh"), table.Required("mode"));
        var (days, sizes, rates) = (
            Periods(table),
            table.NumbersBetween(1, 1000, table.Rows, size, rate),
            table.NumbersBetween(0, 70, table.Rows, size, rate)
        );
        return table.Rows.ConvertAll(row => new FeedInTier(
            days(row).From,
            days(row).Until ?? throw row.Fault("a tariff needs its last day of commissioning."),
            sizes(row, size),
            NamedTable.Plain(row[mode]) switch
            {
                "surplus" => FeedInMode.Surplus,
                "full" => FeedInMode.Full,
                _ => throw row.Fault("mode must be surplus or full."),
            },
            rates(row, rate) is var ct and (0 or >= 1)
                ? ct / 100
                : throw row.Fault("ct_per_kwh is below 1. Give cents, not euros."),
            Source(table, row).StartsWith("PROVISIONAL", StringComparison.OrdinalIgnoreCase)
        ));
    }

    /// <param name="known">Rows already in force. A new row for the same name must be in the same kind of unit.</param>
    public static IReadOnlyList<DatedRate> ReadRates(byte[] bytes, MarketData? known = null)
    {
        var table = Open(bytes, "name, from, to, value, unit, source");
        var (name, value, unit) = (table.Required("name"), table.Required("value"), table.Required("unit"));
        var (days, values) = (Periods(table), table.NumbersBetween(0, 100_000, table.Rows, value));
        return table.Rows.ConvertAll(row =>
        {
            var rate = RateNames.FirstOrDefault(other => NamedTable.Plain(other) == NamedTable.Plain(row[name]))
                ?? throw row.Fault(
                    $"{InvalidInputException.Quote(row[name])} is no known rate. Known are: {string.Join(", ", RateNames)}."
                );
            var expected = known?.AllRates.First(other => other.Name == rate).Unit ?? row[unit];
            var isHundredth = expected is "%" or "ct/kWh";
            return
                string.Equals(row[unit], expected, StringComparison.OrdinalIgnoreCase)
                && !(isHundredth && values(row, value) > 100)
                ? new DatedRate(
                    rate,
                    days(row).From,
                    days(row).Until,
                    values(row, value) / (isHundredth ? 100 : 1),
                    expected,
                    Source(table, row)
                )
                : throw row.Fault($"{rate} is given in {expected}{(isHundredth ? ", up to 100" : "")}.");
        });
    }

    private static NamedTable Open(byte[] bytes, string columns) =>
        NamedTable.Find(TextDecoding.Decode(bytes), names => names.Contains("from") && names.Contains("source"))
            is { Rows.Count: > 0 } table
            ? table
            : throw InvalidInputException.ForLine(1, $"this is no CSV with rows under the columns {columns}.");

    private static string Source(NamedTable table, Row row) =>
        row[table.Required("source")] is [_, ..] source && !source.Contains('\0')
            ? source.Contains('\uFFFD')
                ? throw row.Fault("the source holds a character that could not be read. Save the file as UTF-8.")
                : source
            : throw row.Fault("the row names no source.");

    private static Func<Row, (DateOnly From, DateOnly? Until)> Periods(NamedTable table)
    {
        var (from, to) = (table.Required("from"), table.Required("to"));
        var stamps = Stamps.Detect(table.Rows, from, null);
        DateOnly Day(Row row, int column) => stamps.Read(row, row[column]).Local.Date.ToDateOnly();
        return row =>
            row[to] == "" ? (Day(row, from), null)
            : Day(row, to) >= Day(row, from) ? (Day(row, from), Day(row, to))
            : throw row.Fault("the last day lies before the first.");
    }
}
