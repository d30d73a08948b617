using NodaTime;
using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Meters.Times;

/// <summary>Turns local times into instants, remembering the stretch of the zone in which the last one lay.</summary>
internal sealed class WallClock(DateTimeZone zone)
{
    private const long Day = 86_400;

    private (long From, long To, int OffsetSeconds) plain;

    /// <summary>Both are alike, but in the hour that autumn repeats.</summary>
    /// <returns>Null in the hour that spring skips.</returns>
    public (long Early, long Late)? Instants(Stamp stamp, StampEdge edge)
    {
        var local = stamp.LocalSeconds;
        if (
            (stamp.OffsetSeconds ?? (local >= plain.From && local < plain.To ? plain.OffsetSeconds : null)) is { } known
        )
        {
            return (local - known, local - known);
        }

        // An end belongs to the offset that held just before it.
        var before = zone.MapLocal(stamp.Local.PlusSeconds(-1));
        var mapping = edge == StampEdge.End && before.Count > 0 ? before : zone.MapLocal(stamp.Local);
        var (early, late) = (mapping.EarlyInterval, mapping.LateInterval);
        if (mapping.Count == 0)
        {
            return stamp.Precision == Precision.Clock
                ? null
                : (late.Start.ToUnixTimeSeconds(), late.Start.ToUnixTimeSeconds());
        }

        plain = (
            early.HasStart ? early.Start.ToUnixTimeSeconds() + Day : 0,
            early.HasEnd ? early.End.ToUnixTimeSeconds() - Day : long.MaxValue,
            early.WallOffset.Seconds
        );
        return (local - early.WallOffset.Seconds, local - late.WallOffset.Seconds);
    }

    /// <summary>The first instant after <paramref name="start"/> that the stamp can mean; null if there is none.</summary>
    public long? FirstAfter(long start, Stamp stamp)
    {
        long? first = null;
        foreach (var edge in (ReadOnlySpan<StampEdge>)[StampEdge.Start, StampEdge.End])
        {
            if (
                Instants(stamp, edge) is var (early, late)
                && late > start
                && (early > start ? early : late) is var end
                && !(first < end)
            )
            {
                first = end;
            }
        }

        return first;
    }
}
