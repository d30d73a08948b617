using PvTwin.Appraisals;
using PvTwin.Model;
using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Web.Planning;

/// <summary>A system whose size is still open, and the sizes that the planner compares for it.</summary>
/// <param name="house">Its one array is the largest that fits the roof.</param>
internal sealed class PlannedSystem(SystemSpec house, PriceQuote quote)
{
    private const double MinRoofKwp = 1;
    private const double MaxRoofKwp = 100;

    /// <summary>Below every size that is compared, so that the table of prices spans them all.</summary>
    private const double SmallestPricedKwp = 0.1;

    /// <summary>The modules cover the roof in eighths, from two of them to all.</summary>
    private const int RoofParts = 8;

    private const int FewestRoofParts = 2;

    public static IReadOnlyList<double> BatterySizesKwh { get; } = [0, 2.5, 5, 7.5, 10, 15];

    private double RoofKwp => house.Arrays[0].PeakKwp;

    public void Validate()
    {
        quote.Validate();
        Require.Between(RoofKwp, MinRoofKwp, MaxRoofKwp, "arrays[0].peakKwp", UnitMessages.Kwp());
    }

    /// <summary>Every size of the modules with every size of the battery.</summary>
    public SizingAppraisal AllSizes()
    {
        // The quote's prices are linear in the size. So two points fix those of the modules, and one the battery's.
        var sizing = new SizingRequest
        {
            PeakKwp = [.. ModuleSizesKwp().Distinct()],
            BatteryUsableKwh = BatterySizesKwh,
            PvPrices =
            [
                new(SmallestPricedKwp, quote.PvEur(SmallestPricedKwp)),
                new(MaxRoofKwp, quote.PvEur(MaxRoofKwp)),
            ],
            BatteryPrices = [new(1, quote.BatteryEurPerKwh)],
        };
        return new SizingAppraisal { System = WithSize(RoofKwp, batteryKwh: 0), Sizing = sizing };
    }

    /// <param name="batteryKwh">Zero for no battery.</param>
    public SystemSpec WithSize(double peakKwp, double batteryKwh)
    {
        var hasBattery = batteryKwh > 0;
        return house with
        {
            Arrays = [house.Arrays[0] with { PeakKwp = peakKwp }],
            Battery = hasBattery ? new BatterySpec { UsableKwh = batteryKwh } : null,
            Investment = new Investment
            {
                PvGrossEur = quote.PvEur(peakKwp),
                BatteryGrossEur = hasBattery ? quote.BatteryEur(batteryKwh) : null,
            },
            Tax = new TaxSpec { VatRegime = VatRegime.SmallBusiness },
            Assumptions = new AssumptionSpec { BatteryPriceEurPerKwh = quote.BatteryEurPerKwh },
        };
    }

    private IEnumerable<double> ModuleSizesKwp()
    {
        for (var parts = FewestRoofParts; parts < RoofParts; parts++)
        {
            yield return Math.Round(RoofKwp * parts / RoofParts, digits: 1);
        }

        // The whole roof is not rounded, so that it stays what was typed.
        yield return RoofKwp;
    }
}
