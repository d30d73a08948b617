using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Money;

/// <summary>What a battery of some kind would earn the house in each coming period, at any capacity.</summary>
internal sealed class BatteryMonths
{
    private readonly Scenario scenario;
    private readonly BatteryLimits largest;
    private readonly (double Min, double Max) levelKwh;
    private readonly IntervalWeights weights;
    private readonly Dictionary<(Setup, double, Tariff, bool), BatteryResponse> responses = [];

    /// <param name="periods">Those that will be asked for.</param>
    public BatteryMonths(Scenario scenario, IReadOnlyList<EnergyPeriod> periods, BatteryLimits offered)
    {
        (this.scenario, weights) = (scenario, new IntervalWeights(scenario.System));
        var levels = periods.Select(period => scenario.Plant.On(period.Middle).PvLevelKwh).ToList();
        levelKwh = (levels.Min(), levels.Max());
        largest = offered with
        {
            CapacityKwh = Math.Max(offered.CapacityKwh, periods.Max(period => period.BatteryKwh)),
        };
    }

    public double MaxCapacityKwh => largest.CapacityKwh;

    /// <summary>The grid for a day's setup, cap and kind of tariff. Its prices by the hour are those of the first year that asks.</summary>
    public BatteryResponse ResponseOn(DateOnly day, Setup setup)
    {
        var (capKw, tariff) = (scenario.Plant.On(day).ExportCapKw, scenario.System.Tariffs.On(day));
        var key = (
            setup,
            capKw,
            tariff.IsFlat
                ? scenario.System.Tariffs.On(DateOnly.MinValue) with
                {
                    Windows = [],
                    MarkUpEurPerKwh = null,
                }
                : tariff,
            day >= weights.UnpaidFrom
        );
        (float[], float[]) WeightsOf(int month)
        {
            var (slot, count) = (
                QuarterHours.Nearest(
                    new DateTimeOffset(day.Year + (month < day.Month ? 1 : 0), month, 1, 0, 0, 0, TimeSpan.Zero)
                ),
                BatteryResponse.SlotsIn(month)
            );
            return (
                weights.PriceShape(day, slot, count, scenario.Value.Prices.StatedEurPerKwh(day)).ToArray(),
                weights.NegativePrices(day, slot, count).ToArray()
            );
        }

        return responses.TryGetValue(key, out var known)
            ? known
            : responses[key] = new BatteryResponse(
                scenario.Basis.Drivers(scenario.Plant, setup),
                setup.IsFullFeedIn ? largest with { ChargeKw = 0, StandbyKw = 0 } : largest,
                levelKwh,
                capKw,
                WeightsOf
            );
    }

    /// <summary>Savings and pay in a period, by capacity as a share of <see cref="MaxCapacityKwh"/>.</summary>
    /// <param name="setup">Left out, that of the period.</param>
    public double[] EarningsEur(EnergyPeriod period, Setup? setup = null, MarginalPrices? prices = null)
    {
        var equipment = scenario.Plant.On(period.Middle);
        setup ??= equipment.Setup;
        var row = ResponseOn(period.From, setup)
            .EarningsEur(
                period.From.Month,
                equipment.PvLevelKwh,
                prices ?? scenario.Value.MarginalOn(period.From),
                setup.IsFullFeedIn
            );
        var share = period.Days / (double)DateTime.DaysInMonth(2001, period.From.Month);
        return Array.ConvertAll(row, eur => eur * share);
    }
}
