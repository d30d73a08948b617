using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Energy;

/// <summary>A day's generation and consumption as far as the meters tell, each with the share of the typical year that this covers.</summary>
/// <param name="LoadKwh">Without heat pumps and cars.</param>
/// <param name="Coverage">The metered share of the day's typical generation.</param>
/// <param name="IsFromTotal">Whether its generation may be a share of a longer period's.</param>
internal sealed record MeteredDay(
    PlantDay Day,
    double GenerationKwh,
    double PvShare,
    double LoadKwh,
    double LoadShare,
    double Coverage,
    bool IsFromTotal
)
{
    public DateOnly Date => Day.Date;

    /// <summary>The share of a year's generation that falls on this metered time in mean weather.</summary>
    public double SeasonShare => Coverage * Day.Equipment.Setup.MeanShareAround(Date);

    /// <summary>What the model, unscaled, expects in mean weather.</summary>
    public double ExpectedKwh => SeasonShare * Day.Equipment.PvLevelKwh;

    /// <param name="metered">Not yet completed by the model.</param>
    public static MeteredDay Of(PlantDay day, ChannelSeries metered, float[] loadShares, bool isFromTotal)
    {
        var setup = day.Equipment.Setup;
        var (generationKwh, pvShare, loadKwh, loadShare, dayShare) = (0.0, 0.0, 0.0, 0.0, 0.0);
        for (int slot = day.FromSlot, count; slot < day.ToSlot; slot += count)
        {
            count = QuarterHours.RunInYear(slot, day.ToSlot - slot);
            var (place, isWithin) = (
                QuarterHours.OfYear(slot),
                slot >= metered.FromSlot && slot + count <= metered.ToSlot
            );
            double Typical(float[]? year) => year is null ? 0 : Series.Sum(year.AsSpan(place, count));
            var runShare = Typical(setup.PvShares);
            dayShare += runShare;
            if (
                isWithin
                && metered.Sum(Channel.Generation, slot, count) is var made
                && metered.Sum(Channel.Consumption, slot, count) is var used
                && !double.IsNaN(made + used)
            )
            {
                (generationKwh, pvShare) = (generationKwh + made, pvShare + runShare);
                (loadKwh, loadShare) = (loadKwh + used - Typical(setup.ExtraLoadKwh), loadShare + Typical(loadShares));
                continue;
            }

            for (var at = Math.Max(0, metered.FromSlot - slot); at < Math.Min(count, metered.ToSlot - slot); at++)
            {
                // Over days a battery gives back most of what it takes, so an unmetered one hardly bends the balance.
                var given = ChannelSeries.WithIdleBattery(metered[slot + at]);
                var flows = EnergyBalance.Solve(setup.IsFullFeedIn ? EnergyBalance.AllSold(given) : given);
                if (!double.IsNaN(flows.Generation))
                {
                    (generationKwh, pvShare) = (generationKwh + flows.Generation, pvShare + setup.PvShares[place + at]);
                }

                if (!double.IsNaN(flows.Consumption))
                {
                    (loadKwh, loadShare) = (
                        loadKwh + flows.Consumption - setup.ExtraKwh(place + at),
                        loadShare + loadShares[place + at]
                    );
                }
            }
        }

        return new MeteredDay(
            day,
            generationKwh,
            pvShare,
            loadKwh,
            loadShare,
            dayShare > 0 ? pvShare / dayShare : 0,
            isFromTotal
        );
    }
}
