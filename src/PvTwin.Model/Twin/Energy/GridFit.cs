using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Energy;

/// <summary>
/// Scales the typical year to a house of which little more is known than its grid meter. Consumption is import plus own use, and
/// generation is export plus own use. Own use is the model's and depends on both, so they are found by iteration.
/// </summary>
internal static class GridFit
{
    /// <summary>With a quarter of a year of a channel itself, the grid meter adds nothing.</summary>
    private const double EnoughYears = 0.25;

    private const int MaxRounds = 20;
    private const double Settled = 0.003;

    /// <param name="metered">Not yet completed by the model.</param>
    public static SyntheticYear Of(SyntheticYear prior, IReadOnlyList<MeteredDay> days, ChannelSeries metered)
    {
        var model = prior.FittedTo(days);
        var (lacksPv, lacksLoad) = (
            days.Sum(day => day.PvShare) < EnoughYears,
            days.Sum(day => day.LoadShare) < EnoughYears
        );
        bool TellsPv(EnergyFlows given) => lacksPv && double.IsNaN(given.Generation) && !double.IsNaN(given.GridExport);

        // Own use alone tells the consumption too, but less surely than the owner can.
        bool TellsLoad(EnergyFlows given) =>
            lacksLoad
            && (
                !double.IsNaN(given.GridImport)
                || (!prior.IsConsumptionGiven && !double.IsNaN(given.Generation + given.GridExport))
            );
        List<(PlantDay Day, EnergyFlows Given)> open =
            !lacksPv && !lacksLoad
                ? []
                :
                [
                    .. days.Where(day =>
                            day.LoadShare == 0
                            && day.Day.FromSlot >= metered.FromSlot
                            && day.Day.ToSlot <= metered.ToSlot
                            && !day.Day.Equipment.Setup.IsFullFeedIn
                        )
                        .Select(day =>
                            (day.Day, Given: metered.Sum(day.Day.FromSlot, day.Day.ToSlot - day.Day.FromSlot))
                        )
                        .Where(day => TellsPv(day.Given) || TellsLoad(day.Given))
                        .TakeLast(365),
                ];
        var typical = open.ConvertAll(day => Typical(day.Day, prior.LoadShares));
        for (var round = 0; round < MaxRounds && open.Count > 0; round++)
        {
            var (before, battery) = (model, default(BatteryState));
            List<MeteredDay> inferred = [.. days];
            foreach (var ((day, given), (pvShare, loadShare, extraKwh)) in open.Zip(typical))
            {
                var flows = EnergyBalance.Complete(given, Simulate(model, day, metered, ref battery));
                var (pv, load) = (TellsPv(given) ? 1 : 0, TellsLoad(given) ? 1 : 0);
                inferred.Add(
                    new MeteredDay(
                        day,
                        pv * flows.Generation,
                        pv * pvShare,
                        load * (flows.Consumption - extraKwh),
                        load * loadShare,
                        0,
                        IsFromTotal: true
                    )
                );
            }

            model = prior.FittedTo(inferred);
            if (
                Math.Abs(model.AnnualConsumptionKwh - before.AnnualConsumptionKwh)
                    <= Settled * before.AnnualConsumptionKwh
                && Math.Abs(model.PvFactor - before.PvFactor) <= Settled
            )
            {
                break;
            }
        }

        return model;
    }

    private static (double PvShare, double LoadShare, double ExtraKwh) Typical(PlantDay day, float[] loadShares)
    {
        var (setup, pvShare, loadShare, extraKwh) = (day.Equipment.Setup, 0.0, 0.0, 0.0);
        for (var slot = day.FromSlot; slot < day.ToSlot; slot++)
        {
            var place = QuarterHours.OfYear(slot);
            (pvShare, loadShare, extraKwh) = (
                pvShare + setup.PvShares[place],
                loadShare + loadShares[place],
                extraKwh + setup.ExtraKwh(place)
            );
        }

        return (pvShare, loadShare, extraKwh);
    }

    private static EnergyFlows Simulate(
        SyntheticYear model,
        PlantDay day,
        ChannelSeries metered,
        ref BatteryState battery
    )
    {
        var (flows, generation) = (default(EnergyFlows), metered.Of(Channel.Generation));
        for (var slot = day.FromSlot; slot < day.ToSlot; slot++)
        {
            flows += model.FlowsAround(
                generation[slot - metered.FromSlot],
                consumptionKwh: double.NaN,
                QuarterHours.OfYear(slot),
                day,
                ref battery
            );
        }

        return flows;
    }
}
