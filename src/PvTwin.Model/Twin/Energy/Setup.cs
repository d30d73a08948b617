using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Energy;

/// <summary>What shapes a system's quarter-hours apart from its size and age. Equal setups are the same object.</summary>
/// <param name="PvShares">The share of the typical year's yield in each quarter-hour.</param>
/// <param name="ExtraLoadKwh">What heat pumps and cars use in each; null without any.</param>
internal sealed record Setup(float[] PvShares, float[]? ExtraLoadKwh, double ExtraKwhPerYear, bool IsFullFeedIn)
{
    private const int BlockDays = 31;

    private float[]? meanDays;
    private double[]? sharesAround;

    public float ExtraKwh(int place) => ExtraLoadKwh?[place] ?? 0;

    /// <summary>How much more of its yield this setup has at that season and time of day than another.</summary>
    public float PvRatioTo(Setup other, int place)
    {
        const float Floor = 2e-5f;
        return PvShares == other.PvShares
            ? 1
            : (MeanDays()[Cell(place)] + Floor) / (other.MeanDays()[Cell(place)] + Floor);
    }

    /// <summary>A day's share of the year's yield, as the mean of the month around it, which evens out the typical year's weather.</summary>
    public double MeanShareAround(DateOnly day)
    {
        if (sharesAround is null)
        {
            double[] days =
            [
                .. Enumerable
                    .Range(0, 365)
                    .Select(index => Series.Sum(PvShares.AsSpan(index * QuarterHours.PerDay, QuarterHours.PerDay))),
            ];
            sharesAround =
            [
                .. days.Select(
                    (_, index) =>
                        Enumerable.Range(index + 365 - (BlockDays / 2), BlockDays).Average(near => days[near % 365])
                ),
            ];
        }

        return sharesAround[Math.Min(day.DayOfYear, 365) - 1];
    }

    private static int Cell(int place) =>
        (place / (BlockDays * QuarterHours.PerDay) * QuarterHours.PerDay) + (place % QuarterHours.PerDay);

    private float[] MeanDays()
    {
        if (meanDays is null)
        {
            meanDays = new float[12 * QuarterHours.PerDay];
            for (var place = 0; place < PvShares.Length; place++)
            {
                meanDays[Cell(place)] += PvShares[place];
            }
        }

        return meanDays;
    }
}
