using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Plants;

/// <summary>How the yield of some arrays falls over the quarter-hours of the typical year.</summary>
internal sealed class YieldShape
{
    /// <summary>Shares are averaged over windows of this length, which evens out the typical year's weather.</summary>
    private const int WindowDays = 31;

    private const int WindowsPerYear = 12;

    /// <summary>Keeps the ratio of two shapes near 1 at dawn and dusk, when both yields are close to zero.</summary>
    private const float RatioFloor = 2e-5f;

    /// <summary>The shares, summed by window of the year and time of day.</summary>
    private readonly float[] diurnalShares;

    /// <summary>Each day's share, as the mean of the window around it.</summary>
    private readonly double[] smoothedDayShares;

    private YieldShape(float[] shares, float[] diurnalShares, double[] smoothedDayShares)
    {
        Shares = shares;
        this.diurnalShares = diurnalShares;
        this.smoothedDayShares = smoothedDayShares;
    }

    /// <summary>The share of the year's yield at each place in the year. The shares sum to 1.</summary>
    public float[] Shares { get; }

    public float this[SlotOfYear place] => Shares[place.Index];

    public static YieldShape Of(float[] shares) => new(shares, DiurnalShares(shares), SmoothedDayShares(shares));

    /// <summary>How much more of its yield this shape has than another, in that season at that time of day.</summary>
    public float RatioTo(YieldShape other, SlotOfYear place)
    {
        if (ReferenceEquals(this, other))
        {
            return 1;
        }

        var cell = DiurnalCell(place);
        return (diurnalShares[cell] + RatioFloor) / (other.diurnalShares[cell] + RatioFloor);
    }

    /// <summary>A day's share of the year's yield in mean weather.</summary>
    public double MeanShareAround(DateOnly day) =>
        smoothedDayShares[Math.Min(day.DayOfYear, QuarterHours.DaysPerYear) - 1];

    private static int DiurnalCell(SlotOfYear place) =>
        (place.Day / WindowDays * QuarterHours.PerDay) + place.QuarterOfDay;

    private static float[] DiurnalShares(float[] shares)
    {
        var sums = new float[WindowsPerYear * QuarterHours.PerDay];
        for (var index = 0; index < shares.Length; index++)
        {
            sums[DiurnalCell(new SlotOfYear(index))] += shares[index];
        }

        return sums;
    }

    private static double[] SmoothedDayShares(float[] shares)
    {
        const int Days = QuarterHours.DaysPerYear;
        var daily = new double[Days];
        for (var day = 0; day < Days; day++)
        {
            daily[day] = Series.Sum(shares.AsSpan(day * QuarterHours.PerDay, QuarterHours.PerDay));
        }

        var smoothed = new double[Days];
        for (var day = 0; day < Days; day++)
        {
            // The window wraps around New Year.
            var window = Enumerable.Range(day + Days - (WindowDays / 2), WindowDays);
            smoothed[day] = window.Average(near => daily[near % Days]);
        }

        return smoothed;
    }
}
