namespace PvTwin.Sources;

/// <summary>The time that one pull reads. Both ends lie on a quarter-hour, and the end is not included.</summary>
/// <param name="IsLatest">Whether it reaches the present, so that nothing is left to pull.</param>
internal sealed record PullPeriod(DateTimeOffset From, DateTimeOffset To, bool IsLatest)
{
    private const long SecondsPerQuarterHour = 15 * TimeSpan.SecondsPerMinute;

    /// <summary>History is pulled in steps of this length.</summary>
    private static readonly TimeSpan Step = TimeSpan.FromDays(14);

    /// <summary>Near the present, each pull goes this far back, for points that reached the database late.</summary>
    private static readonly TimeSpan Overlap = TimeSpan.FromHours(1);

    /// <summary>
    /// Whether a series without points deserves a warning. That is so only near the present, where a period is shorter
    /// than a full step; older history may well have gaps.
    /// </summary>
    public bool ExpectsPoints => To > From && To - From < Step;

    public static PullPeriod NextOf(InfluxSource source, DateTimeOffset now)
    {
        var pulledTo = StartOfQuarterHour(source.PulledTo);
        var latest = StartOfQuarterHour(now);
        if (latest - pulledTo > Step)
        {
            return new PullPeriod(pulledTo, pulledTo + Step, IsLatest: false);
        }

        var isFirstPull = source.LastPullAt is null;
        return new PullPeriod(isFirstPull ? pulledTo : pulledTo - Overlap, latest, IsLatest: true);
    }

    private static DateTimeOffset StartOfQuarterHour(DateTimeOffset instant)
    {
        var quarterHours = instant.ToUnixTimeSeconds() / SecondsPerQuarterHour;
        return DateTimeOffset.FromUnixTimeSeconds(quarterHours * SecondsPerQuarterHour);
    }
}
