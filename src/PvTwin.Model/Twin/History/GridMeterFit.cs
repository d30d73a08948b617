using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Plants;
using static PvTwin.Model.Twin.History.ChannelSeries;

namespace PvTwin.Model.Twin.History;

/// <summary>
/// Scales the model of a house of which little more is known than its grid meter. Consumption is import plus
/// self-consumption, and generation is export plus self-consumption. The self-consumption is the model's, and depends
/// on both, so they are found by fixed-point iteration.
/// </summary>
internal static class GridMeterFit
{
    /// <summary>
    /// Once generation or consumption is itself metered for this long, the grid meter is not used to estimate it.
    /// </summary>
    private const double EnoughYears = 0.25;

    private const int MaxIterations = 20;

    /// <summary>The iteration ends once yield and consumption move by less than this share.</summary>
    private const double Tolerance = 0.003;

    /// <param name="metered">The merged meters, before the model has filled in what they lack.</param>
    /// <returns>The plain <see cref="HouseModelFit"/> where the grid meter has nothing to add.</returns>
    public static HouseModel Fit(HouseModel prior, IReadOnlyList<MeteredDay> days, ChannelSeries metered)
    {
        var model = HouseModelFit.Fit(prior, days);
        var gridDays = GridDays(prior, days, metered);
        if (gridDays.Count == 0)
        {
            return model;
        }

        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            var before = model;
            model = HouseModelFit.Fit(prior, [.. days, .. Infer(gridDays, before, metered)]);
            if (HasConverged(before, model))
            {
                break;
            }
        }

        return model;
    }

    private static bool HasConverged(HouseModel before, HouseModel after) =>
        Math.Abs(after.AnnualConsumptionKwh - before.AnnualConsumptionKwh) <= Tolerance * before.AnnualConsumptionKwh
        && Math.Abs(after.YieldFactor - before.YieldFactor) <= Tolerance;

    /// <summary>The latest year of days on which the grid meter tells of a channel that is otherwise lacking.</summary>
    private static List<GridDay> GridDays(HouseModel prior, IReadOnlyList<MeteredDay> days, ChannelSeries metered)
    {
        var lacksYield = days.Sum(day => day.YieldShare) < EnoughYears;
        var lacksLoad = days.Sum(day => day.LoadShare) < EnoughYears;
        if (!lacksYield && !lacksLoad)
        {
            return [];
        }

        List<GridDay> gridDays = [];
        foreach (var day in days.Where(day => day.LoadShare == 0).Select(day => day.Day))
        {
            if (!metered.Slots.Contains(day.Slots) || day.Profile.IsFullFeedIn)
            {
                continue;
            }

            var given = metered.Sum(day.Slots);
            var tellsYield = lacksYield && IsMissing(given.Generation) && !IsMissing(given.GridExport);
            var tellsLoad = lacksLoad && TellsLoad(given, prior);
            if (tellsYield || tellsLoad)
            {
                gridDays.Add(new GridDay(day, given, tellsYield, tellsLoad));
            }
        }

        return [.. gridDays.TakeLast(QuarterHours.DaysPerYear).Select(day => WithTypicalShares(day, prior))];
    }

    private static bool TellsLoad(in EnergyFlows given, HouseModel prior)
    {
        // Self-consumption alone tells the consumption too, but less surely than the owner can.
        var isSelfConsumptionKnown = !IsMissing(given.Generation + given.GridExport);
        return !IsMissing(given.GridImport) || (isSelfConsumptionKnown && !prior.IsConsumptionGiven);
    }

    private static GridDay WithTypicalShares(GridDay gridDay, HouseModel prior)
    {
        var profile = gridDay.Day.Profile;
        var yieldShare = 0.0;
        var loadShare = 0.0;
        var extraKwh = 0.0;
        foreach (var slot in gridDay.Day.Slots)
        {
            var place = slot.OfYear;
            yieldShare += profile.Yield[place];
            loadShare += prior.LoadShares[place.Index];
            extraKwh += profile.ExtraKwh(place);
        }

        return gridDay with
        {
            YieldShare = yieldShare,
            LoadShare = loadShare,
            ExtraKwh = extraKwh,
        };
    }

    /// <summary>The days' generation and consumption, if the model is right about their self-consumption.</summary>
    private static List<MeteredDay> Infer(List<GridDay> gridDays, HouseModel model, ChannelSeries metered)
    {
        List<MeteredDay> inferred = [];
        var battery = default(BatteryState);
        foreach (var day in gridDays)
        {
            var flows = EnergyBalance.Complete(day.Given, Simulate(model, day.Day, metered, ref battery));
            var yieldWeight = day.TellsYield ? 1 : 0;
            var loadWeight = day.TellsLoad ? 1 : 0;
            inferred.Add(
                new MeteredDay(
                    day.Day,
                    GenerationKwh: yieldWeight * flows.Generation,
                    YieldShare: yieldWeight * day.YieldShare,
                    LoadKwh: loadWeight * (flows.Consumption - day.ExtraKwh),
                    LoadShare: loadWeight * day.LoadShare,
                    Coverage: 0,
                    IsFromTotal: true
                )
            );
        }

        return inferred;
    }

    private static EnergyFlows Simulate(HouseModel model, PlantDay day, ChannelSeries metered, ref BatteryState battery)
    {
        var generation = metered.Of(Channel.Generation);
        var flows = default(EnergyFlows);
        foreach (var slot in day.Slots)
        {
            var generationKwh = generation[metered.Slots.OffsetOf(slot)];
            flows += model.FlowsAround(generationKwh, meteredConsumptionKwh: Missing, slot.OfYear, day, ref battery);
        }

        return flows;
    }

    /// <summary>A day's metered sums, and the shares of the typical year that fall on it.</summary>
    private sealed record GridDay(PlantDay Day, EnergyFlows Given, bool TellsYield, bool TellsLoad)
    {
        public double YieldShare { get; init; }

        public double LoadShare { get; init; }

        /// <summary>What heat pumps and cars typically use.</summary>
        public double ExtraKwh { get; init; }
    }
}
