using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Germany;

namespace PvTwin.Formats.Market;

/// <summary>The table of dated rates. A row gives the value of one of the <see cref="Rates"/> for a period.</summary>
internal sealed class RateTable(
    int nameColumn,
    int valueColumn,
    int unitColumn,
    CommonColumns common,
    NumberColumns numbers
)
{
    private const double MaxValue = 100_000;

    private static readonly List<string> RateNames =
    [
        .. typeof(Rates).GetFields().Select(constant => (string)constant.GetRawConstantValue()!),
    ];

    public static IReadOnlyList<string> ColumnNames { get; } = ["name", "from", "to", "value", "unit", "source"];

    public static RateTable Of(NamedTable table)
    {
        var nameColumn = table.RequiredColumn("name");
        var valueColumn = table.RequiredColumn("value");
        var unitColumn = table.RequiredColumn("unit");
        var common = CommonColumns.Of(table);
        var numbers = table.NumbersIn(table.Rows, [valueColumn]);
        return new RateTable(nameColumn, valueColumn, unitColumn, common, numbers);
    }

    /// <summary>Percentages become shares, and cents become euros.</summary>
    /// <param name="known">The rows already in force, which fix each rate's unit; null for the first table.</param>
    public DatedRate Read(Row row, MarketData? known)
    {
        var name = NameIn(row);
        var unit = known?.AllRates.First(rate => rate.Name == name).Unit ?? row[unitColumn];
        var hasThatUnit = string.Equals(row[unitColumn], unit, StringComparison.OrdinalIgnoreCase);

        var isInHundredths = unit is "%" or "ct/kWh";
        if (isInHundredths && (!hasThatUnit || ValueIn(row) > 100))
        {
            throw row.Error(MarketTableMessages.WrongUnitOrAboveHundred(name, unit));
        }

        if (!hasThatUnit)
        {
            throw row.Error(MarketTableMessages.WrongUnit(name, unit));
        }

        var (firstDay, lastDay) = common.PeriodIn(row);
        var value = isInHundredths ? ValueIn(row) / 100 : ValueIn(row);
        return new DatedRate(name, firstDay, lastDay, value, unit, common.SourceIn(row));
    }

    private string NameIn(Row row)
    {
        var written = row[nameColumn];
        var plainName = NamedTable.Plain(written);
        return RateNames.Find(name => NamedTable.Plain(name) == plainName)
            ?? throw row.Error(MarketTableMessages.UnknownRate(InvalidInputException.Quote(written), RateNames));
    }

    private double ValueIn(Row row) => numbers.ReadBetween(row, valueColumn, min: 0, MaxValue);
}
