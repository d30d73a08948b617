namespace PvTwin.Model.Metering;

/// <summary>A quarter-hour's place in a UTC year of 365 days, by which typical years are indexed.</summary>
/// <param name="Index">From 0 for the first quarter-hour of 1 January.</param>
internal readonly record struct SlotOfYear(int Index)
{
    /// <summary>From 0 for 1 January.</summary>
    public int Day => Index / QuarterHours.PerDay;

    /// <summary>From 0 for the quarter-hour after midnight, UTC.</summary>
    public int QuarterOfDay => Index % QuarterHours.PerDay;

    /// <summary>A later place in the same year. It does not wrap around.</summary>
    public static SlotOfYear operator +(SlotOfYear place, int count) => new(place.Index + count);
}
