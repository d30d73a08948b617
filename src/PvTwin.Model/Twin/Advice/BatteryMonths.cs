using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Calibration;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Plants;
using PvTwin.Model.Twin.Simulation;
using PvTwin.Model.Twin.Tariffs;

namespace PvTwin.Model.Twin.Advice;

/// <summary>What a battery of some kind would earn the house in each coming period, at any capacity.</summary>
internal sealed class BatteryMonths
{
    private readonly CalibratedHouse house;
    private readonly Plant plant;
    private readonly Valuation value;
    private readonly BatteryLimits largest;
    private readonly (double Min, double Max) annualYieldKwh;
    private readonly IntervalPrices intervals;
    private readonly Dictionary<(EnergyProfile, double, Tariff, bool), BatteryResponse> responses = [];

    /// <param name="periods">Those that will be asked for.</param>
    public BatteryMonths(
        CalibratedHouse house,
        Plant plant,
        Valuation value,
        IReadOnlyList<EnergyPeriod> periods,
        BatteryLimits offered
    )
    {
        this.house = house;
        this.plant = plant;
        this.value = value;
        intervals = new IntervalPrices(value.Prices);
        var levels = periods.Select(period => plant.On(period.Middle).AnnualYieldKwh).ToList();
        annualYieldKwh = (levels.Min(), levels.Max());
        largest = offered with
        {
            CapacityKwh = Math.Max(offered.CapacityKwh, periods.Max(period => period.BatteryKwh)),
        };
    }

    public double MaxCapacityKwh => largest.CapacityKwh;

    /// <summary>The grid for a day's profile, cap and kind of tariff. Its prices by the hour are those of the first year that asks.</summary>
    public BatteryResponse ResponseOn(DateOnly day, EnergyProfile profile)
    {
        var (capKw, tariff) = (plant.On(day).ExportCapKw, plant.System.Tariffs.On(day));
        var key = (
            profile,
            capKw,
            tariff.IsFlat
                ? plant.System.Tariffs.On(DateOnly.MinValue) with
                {
                    Windows = [],
                    MarkUpEurPerKwh = null,
                }
                : tariff,
            day >= intervals.UnpaidFrom
        );
        (float[], float[]) WeightsOf(int month)
        {
            var year = month < day.Month ? day.Year + 1 : day.Year;
            var start = Slot.Nearest(new DateTimeOffset(year, month, 1, 0, 0, 0, TimeSpan.Zero));
            var slots = SlotRange.Starting(start, BatteryResponse.SlotsIn(month));
            return (intervals.Premiums(day, slots).ToArray(), intervals.NegativePrices(day, slots).ToArray());
        }

        return responses.TryGetValue(key, out var known)
            ? known
            : responses[key] = BatteryResponse.Simulate(
                house.ReferenceSeries(plant, profile),
                profile.IsFullFeedIn ? largest with { ChargeKw = 0, StandbyKw = 0 } : largest,
                annualYieldKwh,
                capKw,
                WeightsOf
            );
    }

    /// <summary>Savings and pay in a period, by capacity as a share of <see cref="MaxCapacityKwh"/>.</summary>
    /// <param name="profile">Left out, that of the period.</param>
    public double[] EarningsEur(EnergyPeriod period, EnergyProfile? profile = null, MarginalPrices? prices = null)
    {
        var equipment = plant.On(period.Middle);
        profile ??= equipment.Profile;
        var row = ResponseOn(period.From, profile)
            .EarningsEur(
                period.From.Month,
                equipment.AnnualYieldKwh,
                prices ?? value.MarginalOn(period.From),
                profile.IsFullFeedIn
            );
        var share = period.Days / (double)BatteryResponse.DaysIn(period.From.Month);
        return Array.ConvertAll(row, eur => eur * share);
    }
}
