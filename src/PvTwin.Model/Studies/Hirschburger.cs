using PvTwin.Model.Batteries;
using PvTwin.Model.Loads;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Pipeline;

namespace PvTwin.Model.Studies;

/// <summary>Hirschburger and Weidlich 2020, for a building that uses 10 MWh and is not paid for its surplus.</summary>
internal static class Hirschburger
{
    private const double LoadMwh = 10;
    private const double YieldKwh = 988;
    private const double Efficiency = 0.94;

    public static IReadOnlyList<Comparison> Compare(Published published)
    {
        var rows = published.Hirschburger;
        PvSystem System(HirschburgerRow row) => new(SystemFacts.Of(Spec(row)), published.Market, Rules.Hirschburger);
        Valuation Value(PvSystem system, HirschburgerRow row) =>
            Study.Valued(
                system,
                Enumerable.Repeat(new YearlyEnergy(10 * LoadMwh * row.SelfSufficiencyPct, 0, 1000 * LoadMwh), 20)
            );
        double BreakEven(HirschburgerRow row)
        {
            var bare = rows.First(other => other.PeakKwp == row.PeakKwp && other.BatteryKwh == 0);
            return BatteryReturns
                .Between(Value(System(row), row), Value(System(bare), bare), other => Value(other, row))
                .ZeroIrrPriceEurPerKwh
                ?? double.NaN;
        }

        var simulated = Simulated(rows, System(rows[0]));
        return
        [
            new(
                "IRR without pay",
                "%",
                1.2,
                [
                    .. rows.Select(row => new Figure(
                        row.Name,
                        row.UnpaidIrrPct,
                        100 * Value(System(row), row).RealIrr ?? double.NaN
                    )),
                ]
            ),
            new(
                "Break-even battery price without pay",
                "€/kWh",
                16,
                [
                    .. rows.Where(row => row.BatteryKwh > 0)
                        .Select(row => new Figure(row.Name, row.UnpaidBreakEvenEurPerKwh!.Value, BreakEven(row))),
                ]
            ),
            new(
                "Self-sufficiency of a generated school",
                "%",
                null,
                [
                    .. rows.Zip(simulated, (row, ours) =>
                        new Figure(row.Name, row.SelfSufficiencyPct, ours.SelfSufficiencyPct)
                    ),
                ]
            ),
            new(
                "Least feed-in peak of that school",
                "%",
                null,
                [.. rows.Zip(simulated, (row, ours) => new Figure(row.Name, row.PeakPct, ours.PeakPct))]
            ),
        ];
    }

    private static SystemSpec Spec(HirschburgerRow row) =>
        Study.Spec(new(2019, 1, 1), 48.86, 8.2, LoadMwh * row.PeakKwp, (decimal)(1150 * LoadMwh * row.PeakKwp)) with
        {
            Battery = row.BatteryKwh == 0 ? null : new BatterySpec { UsableKwh = LoadMwh * row.BatteryKwh },
            Load = new LoadSpec { Profile = LoadProfile.School },
            AnnualConsumptionKwh = 1000 * LoadMwh,
            Investment = new Investment
            {
                PvGrossEur = (decimal)(1150 * LoadMwh * row.PeakKwp),
                BatteryGrossEur = (decimal)(800 * LoadMwh * row.BatteryKwh),
            },
            OperatingCostEurPerYear = (decimal)(11.5 * LoadMwh * row.PeakKwp),
            Tariff = new TariffSpec { PriceEurPerKwh = 0.24m - 0.0275m },
            FeedInEurPerKwh = 0,
        };

    private static List<(double SelfSufficiencyPct, double PeakPct)> Simulated(
        IReadOnlyList<HirschburgerRow> rows,
        PvSystem school
    )
    {
        var house = Scenario.UnmeteredHouse(school, school.CommissionedOn);
        var year = house.ReferenceSeries(house.Real, house.Real.On(school.CommissionedOn).Profile)[0];
        return
        [
            .. rows.Select(row =>
            {
                var (peakKwp, kwh) = (LoadMwh * row.PeakKwp, LoadMwh * row.BatteryKwh);
                var battery = new BatteryLimits(Efficiency * kwh, 0.6 * kwh, 0.6 * kwh, Efficiency * Efficiency);
                var (surplus, deficit) = year.Balance(YieldKwh * peakKwp, 0);
                var boughtKwh = year.Simulate(YieldKwh * peakKwp, battery).Import;
                return (
                    100 * (1 - (boughtKwh / (1000 * LoadMwh))),
                    100 * LeastPeak.PeakKw(surplus, deficit, battery) / peakKwp
                );
            }),
        ];
    }
}
