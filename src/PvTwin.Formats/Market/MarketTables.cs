using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Germany;

namespace PvTwin.Formats.Market;

/// <summary>
/// Reads the tables of feed-in tariffs and of rates, whether they are bundled or come from an operator. Each row holds
/// for a period, which includes its first and its last day, and names its source.
/// </summary>
public static class MarketTables
{
    /// <exception cref="InvalidInputException">A column is missing, or a row is invalid.</exception>
    public static IReadOnlyList<FeedInTier> ReadTariffs(byte[] bytes)
    {
        var table = Open(bytes, TariffTable.ColumnNames);
        return table.Rows.ConvertAll(TariffTable.Of(table).Read);
    }

    /// <param name="known">The rows already in force. A new row for the same rate must have the same unit.</param>
    /// <exception cref="InvalidInputException">A column is missing, or a row is invalid.</exception>
    public static IReadOnlyList<DatedRate> ReadRates(byte[] bytes, MarketData? known = null)
    {
        var table = Open(bytes, RateTable.ColumnNames);
        var rates = RateTable.Of(table);
        return table.Rows.ConvertAll(row => rates.Read(row, known));
    }

    private static NamedTable Open(byte[] bytes, IReadOnlyList<string> columnNames)
    {
        var table = NamedTable.Find(TextDecoding.Decode(bytes), IsHeader);
        if (table is null || table.Rows.Count == 0)
        {
            throw InvalidInputException.ForLine(1, MarketTableMessages.NoTable(columnNames));
        }

        return table;
    }

    private static bool IsHeader(IReadOnlyList<string> names) => names.Contains("from") && names.Contains("source");
}
