using PvTwin.Model.Batteries;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Advice;
using PvTwin.Model.Twin.Calibration;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Plants;
using PvTwin.Model.Twin.Simulation;

namespace PvTwin.Model.Twin.Uncertainty;

/// <summary>
/// The pipeline's sixth stage: a Monte Carlo simulation of the system's life. <see cref="InputUncertainty"/> draws the
/// lives, <see cref="RedrawnLedger"/> values each, and the ranges are the percentiles of the outcomes.
/// </summary>
internal static class MonteCarlo
{
    private const int Draws = 400;

    /// <summary>
    /// The response is simulated with the equipment this many years ahead. That serves for all years, as only ratios
    /// are taken from the response.
    /// </summary>
    private const int RepresentativeYearsAhead = 5;

    /// <summary>The response reaches to this multiple of the largest battery, for draws that consume less.</summary>
    private const double CapacityHeadroom = 1.5;

    /// <summary>
    /// A placeholder for a house without a battery. It has a capacity to span the grid with, but no power.
    /// </summary>
    private static readonly BatteryLimits IdleBattery = new(
        CapacityKwh: 1,
        ChargeKw: 0,
        DischargeKw: 0,
        RoundTripEfficiency: 1
    );

    /// <param name="prospects">What a new battery would earn; null once the system is out of service.</param>
    /// <returns>Null under a study's rules, and where the energy was given.</returns>
    public static Ranges? RangesOf(
        CalibratedHouse house,
        LifeEnergy energy,
        Valuation valuation,
        BatteryProspects? prospects
    )
    {
        if (!energy.IsSimulated || !energy.System.Conventions.GivesRanges)
        {
            return null;
        }

        var response = ResponseOf(house, energy, prospects);
        var purchase = prospects is null ? null : RedrawnPurchase.Of(energy, valuation, prospects, response.Forecast);
        var ledger = RedrawnLedger.Of(energy, valuation, response, purchase);
        var uncertainty = InputUncertainty.Of(house, energy);

        var outcomes = new LifeOutcome[Draws];
        for (var index = 0; index < Draws; index++)
        {
            var life = uncertainty.Draw(index, ledger.FirstYear, ledger.LastYear);
            outcomes[index] = ledger.Evaluate(life);
        }

        return Summarise(outcomes, energy.System.CommissionedOn.Year);
    }

    /// <summary>The response of the newest reference year, for a house that uses its own power.</summary>
    private static YearResponse ResponseOf(CalibratedHouse house, LifeEnergy energy, BatteryProspects? prospects)
    {
        var plant = energy.Plant;
        var start = Dates.Later(energy.AsOf, energy.System.CommissionedOn);
        var equipment = plant.On(Dates.Earlier(start.AddYears(RepresentativeYearsAhead), energy.Months[^1].From));

        var profile = equipment.Profile;
        var selfConsuming = profile.IsFullFeedIn ? profile with { IsFullFeedIn = false } : profile;
        var newestYear = house.ReferenceSeries(plant, selfConsuming)[0];

        var limits = prospects?.OfferedLimits ?? LimitsOfBatteryIn(equipment, plant);
        var largestKwh = Math.Max(limits.CapacityKwh, energy.Months.Max(month => month.BatteryKwh));
        return new YearResponse(newestYear, equipment, limits with { CapacityKwh = CapacityHeadroom * largestKwh });
    }

    private static BatteryLimits LimitsOfBatteryIn(in Equipment equipment, Plant plant) =>
        equipment.Battery is { } battery ? plant.LimitsOf(battery) : IdleBattery;

    private static Ranges Summarise(LifeOutcome[] outcomes, int firstYear)
    {
        YearRange RangeOfYear(int index)
        {
            var cumulativeEur = outcomes.Select(outcome => outcome.CumulativeEur[index]);
            return new YearRange(firstYear + index, Percentiles.OfEur(cumulativeEur));
        }

        var yearCount = outcomes[0].CumulativeEur.Length;
        return new Ranges(
            Draws,
            NpvEur: Percentiles.OfEur(outcomes.Select(outcome => outcome.NpvEur)),
            PaybackOn: DatePercentiles.Of(outcomes.Select(outcome => outcome.PaybackOn)),
            BatteryBreakEvenOn: DatePercentiles.Of(outcomes.Select(outcome => outcome.Battery.BreakEvenOn)),
            BatteryBestOn: DatePercentiles.Of(outcomes.Select(outcome => outcome.Battery.BestOn)),
            NextYearEur: Percentiles.OfEur(outcomes.Select(outcome => outcome.NextYearEur)),
            Years: [.. Enumerable.Range(0, yearCount).Select(RangeOfYear)]
        );
    }
}
