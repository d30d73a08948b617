using PvTwin.Formats.Tables;
using PvTwin.Model.Germany;

namespace PvTwin.Formats.Market;

/// <summary>
/// The table of statutory feed-in tariffs. A row gives the rate for one tier of size, for the systems that are
/// commissioned in its period.
/// </summary>
internal sealed class TariffTable(
    int sizeColumn,
    int rateColumn,
    int modeColumn,
    CommonColumns common,
    NumberColumns numbers
)
{
    private const double MinTierKwp = 1;
    private const double MaxTierKwp = 1000;
    private const double MaxCentsPerKwh = 70;
    private const double CentsPerEuro = 100;

    /// <summary>The source of a rate that is not final yet begins with this word.</summary>
    private const string ProvisionalMarker = "PROVISIONAL";

    public static IReadOnlyList<string> ColumnNames { get; } =
    ["from", "to", "up_to_kwp", "mode", "ct_per_kwh", "source"];

    public static TariffTable Of(NamedTable table)
    {
        var sizeColumn = table.RequiredColumn("up_to_kwp");
        var rateColumn = table.RequiredColumn("ct_per_kwh");
        var modeColumn = table.RequiredColumn("mode");
        var common = CommonColumns.Of(table);
        var numbers = table.NumbersIn(table.Rows, [sizeColumn, rateColumn]);
        return new TariffTable(sizeColumn, rateColumn, modeColumn, common, numbers);
    }

    public FeedInTier Read(Row row)
    {
        var period = common.PeriodIn(row);
        var lastDay = period.LastDay ?? throw row.Error(MarketTableMessages.TariffWithoutEnd());
        var upToKwp = numbers.ReadBetween(row, sizeColumn, MinTierKwp, MaxTierKwp);
        var mode = ModeIn(row);
        var eurPerKwh = EurPerKwhIn(row);
        var isProvisional = common.SourceIn(row).StartsWith(ProvisionalMarker, StringComparison.OrdinalIgnoreCase);
        return new FeedInTier(period.FirstDay, lastDay, upToKwp, mode, eurPerKwh, isProvisional);
    }

    private FeedInMode ModeIn(Row row) =>
        NamedTable.Plain(row[modeColumn]) switch
        {
            "surplus" => FeedInMode.Surplus,
            "full" => FeedInMode.Full,
            _ => throw row.Error(MarketTableMessages.UnknownMode()),
        };

    private double EurPerKwhIn(Row row)
    {
        var centsPerKwh = numbers.ReadBetween(row, rateColumn, min: 0, MaxCentsPerKwh);
        var looksLikeEuros = centsPerKwh is > 0 and < 1;
        if (looksLikeEuros)
        {
            throw row.Error(MarketTableMessages.EurosForCents());
        }

        return centsPerKwh / CentsPerEuro;
    }
}
