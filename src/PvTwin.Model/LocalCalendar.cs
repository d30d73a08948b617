using NodaTime;
using NodaTime.TimeZones;

namespace PvTwin.Model;

/// <summary>Converts between instants and the days of one IANA time zone.</summary>
public sealed class LocalCalendar
{
    public const string DefaultZoneId = "Europe/Berlin";

    private static readonly ZoneLocalMappingResolver FirstInstant = Resolvers.CreateMappingResolver(
        Resolvers.ReturnEarlier,
        Resolvers.ReturnStartOfIntervalAfter
    );

    private LocalCalendar(DateTimeZone zone) => Zone = zone;

    public DateTimeZone Zone { get; }

    /// <exception cref="InvalidInputException">
    /// The zone is unknown; the error names <paramref name="field"/>.
    /// </exception>
    public static LocalCalendar For(string? zoneId, string field = "timeZone")
    {
        CheckZone(zoneId, field);
        return new LocalCalendar(DateTimeZoneProviders.Tzdb[zoneId ?? DefaultZoneId]);
    }

    public DateOnly DayOf(DateTimeOffset instant) => Instant.FromDateTimeOffset(instant).InZone(Zone).Date.ToDateOnly();

    /// <summary>
    /// The instant at which a day begins. Where the clocks skip midnight, or a whole day, it is the first instant after
    /// the jump.
    /// </summary>
    public DateTimeOffset StartOf(DateOnly day)
    {
        var midnight = LocalDate.FromDateOnly(day).AtMidnight();
        return Zone.ResolveLocal(midnight, FirstInstant).ToInstant().ToDateTimeOffset();
    }

    /// <summary>Refuses an unknown time zone. Null passes, as it means the default one.</summary>
    internal static void CheckZone(string? zoneId, string field)
    {
        if (zoneId is not null && DateTimeZoneProviders.Tzdb.GetZoneOrNull(zoneId) is null)
        {
            var reason = InputMessages.UnknownTimeZone(InvalidInputException.Quote(zoneId));
            throw InvalidInputException.ForField(field, reason);
        }
    }
}
