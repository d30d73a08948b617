using PvTwin.Model.Batteries;
using PvTwin.Model.Loads;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Pipeline;
using PvTwin.Model.Twin.Plants;

namespace PvTwin.Model.Studies;

/// <summary>
/// Hirschburger and Weidlich 2020 (doi:10.1016/j.renene.2020.02.077), for a building that uses 10 MWh and is not paid
/// for its surplus. The returns rest on the paper's own self-sufficiency; the last two comparisons simulate a school.
/// </summary>
internal static class Hirschburger
{
    // Table 1. The upkeep is 1 % of the price.
    private const double OneWayEfficiency = 0.94;
    private const double BatteryKwPerKwh = 0.6;
    private const decimal TariffEurPerKwh = 0.24m;
    private const double PvEurPerKwp = 1150;
    private const double BatteryEurPerKwh = 800;
    private const double UpkeepEurPerKwp = 11.5;
    private const int LifeYears = 20;

    // Section 2.2. The levy is due on self-consumption, and lessens what it saves.
    private const double YieldKwhPerKwp = 988;
    private const decimal LevyEurPerKwh = 0.0275m;

    // The paper's sizes are per MWh of load. The building's size is PvTwin's own choice.
    private const double LoadMwh = 10;
    private const double KwhPerMwh = 1000;
    private const double LoadKwh = KwhPerMwh * LoadMwh;

    // The paper's figures are means over its buildings, so one building cannot meet them exactly.
    private const double IrrTolerancePoints = 1.2;
    private const double BreakEvenToleranceEurPerKwh = 16;

    private static readonly DateOnly Start = new(2019, 1, 1);
    private static readonly Site Site = new() { Latitude = 48.86, Longitude = 8.2 };

    public static IReadOnlyList<Comparison> Compare(Published published)
    {
        var rows = published.Hirschburger;
        var irrs = rows.Select(row => Irr(row, published));
        var breakEvenPrices = rows.Where(row => row.BatteryKwh > 0).Select(row => BreakEvenPrice(row, published));

        var school = SchoolYear(SystemOf(rows[0], published));
        var selfSufficiencies = rows.Select(row => SelfSufficiency(row, school));
        var leastPeaks = rows.Select(row => LeastFeedInPeak(row, school));

        return
        [
            new Comparison("IRR without pay", "%", IrrTolerancePoints, [.. irrs]),
            new Comparison(
                "Break-even battery price without pay",
                "€/kWh",
                BreakEvenToleranceEurPerKwh,
                [.. breakEvenPrices]
            ),
            Comparison.Reported("Self-sufficiency of a generated school", "%", [.. selfSufficiencies]),
            Comparison.Reported("Least feed-in peak of that school", "%", [.. leastPeaks]),
        ];
    }

    private static Figure Irr(HirschburgerRow row, Published published)
    {
        var valuation = ValuationOf(SystemOf(row, published), row);
        return new Figure(row.Name, row.UnpaidIrrPct, Figure.Percent(valuation.RealIrr));
    }

    private static Figure BreakEvenPrice(HirschburgerRow row, Published published)
    {
        var pvOnly = published.Hirschburger.First(other => other.PeakKwp == row.PeakKwp && other.BatteryKwh == 0);
        var returns = BatteryReturns.Between(
            with: ValuationOf(SystemOf(row, published), row),
            without: ValuationOf(SystemOf(pvOnly, published), pvOnly),
            revalue: other => ValuationOf(other, row)
        );
        var computedEurPerKwh = returns.ZeroIrrPriceEurPerKwh ?? Figure.NotComputed;
        return new Figure(row.Name, row.UnpaidBreakEvenEurPerKwh!.Value, computedEurPerKwh);
    }

    private static Figure SelfSufficiency(HirschburgerRow row, ResidualLoadSeries year)
    {
        var peakKwp = LoadMwh * row.PeakKwp;
        var boughtKwh = year.Simulate(YieldKwhPerKwp * peakKwp, BatteryOf(row)).Import;
        return new Figure(row.Name, row.SelfSufficiencyPct, Figure.Percent(1 - (boughtKwh / LoadKwh)));
    }

    private static Figure LeastFeedInPeak(HirschburgerRow row, ResidualLoadSeries year)
    {
        var peakKwp = LoadMwh * row.PeakKwp;
        var (surplusKwh, deficitKwh) = year.Balance(YieldKwhPerKwp * peakKwp, standbyKw: 0);
        var peakKw = LeastPeak.PeakKw(surplusKwh, deficitKwh, BatteryOf(row));
        return new Figure(row.Name, row.PeakPct, 100 * peakKw / peakKwp);
    }

    /// <summary>Every year has the row's published self-sufficiency. The unpaid export is left out.</summary>
    private static Valuation ValuationOf(PvSystem system, HirschburgerRow row)
    {
        var selfConsumedKwh = LoadKwh / 100 * row.SelfSufficiencyPct;
        var year = new YearlyEnergy(selfConsumedKwh, GridExportKwh: 0, LoadKwh);
        return StudySystems.ValuationOf(system, Enumerable.Repeat(year, LifeYears));
    }

    private static PvSystem SystemOf(HirschburgerRow row, Published published)
    {
        var pvEur = (decimal)(PvEurPerKwp * LoadMwh * row.PeakKwp);
        var batteryEur = (decimal)(BatteryEurPerKwh * LoadMwh * row.BatteryKwh);
        var spec = StudySystems.Spec(Start, Site, LoadMwh * row.PeakKwp, pvEur) with
        {
            Battery = row.BatteryKwh == 0 ? null : new BatterySpec { UsableKwh = LoadMwh * row.BatteryKwh },
            Load = new LoadSpec { Profile = LoadProfile.School },
            AnnualConsumptionKwh = LoadKwh,
            Investment = new Investment { PvGrossEur = pvEur, BatteryGrossEur = batteryEur },
            OperatingCostEurPerYear = (decimal)(UpkeepEurPerKwp * LoadMwh * row.PeakKwp),
            Tariff = new TariffSpec { PriceEurPerKwh = TariffEurPerKwh - LevyEurPerKwh },
            FeedInEurPerKwh = 0,
        };
        return new PvSystem(SystemFacts.Of(spec), published.Market, Rules.Hirschburger);
    }

    /// <summary>The paper's capacity is what is stored, and the engine's is what comes out after the losses.</summary>
    private static BatteryLimits BatteryOf(HirschburgerRow row)
    {
        var storedKwh = LoadMwh * row.BatteryKwh;
        return new BatteryLimits(
            CapacityKwh: OneWayEfficiency * storedKwh,
            ChargeKw: BatteryKwPerKwh * storedKwh,
            DischargeKw: BatteryKwPerKwh * storedKwh,
            RoundTripEfficiency: OneWayEfficiency * OneWayEfficiency
        );
    }

    /// <summary>The school's generated load with the site's synthetic weather, for any size of PV.</summary>
    private static ResidualLoadSeries SchoolYear(PvSystem school)
    {
        var house = Scenario.UnmeteredHouse(school, Start);
        return house.ReferenceSeries(house.Real, house.Real.On(Start).Profile)[0];
    }
}
