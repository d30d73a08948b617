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
    /// The zone is unknown; the fault is laid on <paramref name="field"/>.
    /// </exception>
    public static LocalCalendar For(string? zoneId, string field = "timeZone")
    {
        var id = zoneId ?? DefaultZoneId;
        if (DateTimeZoneProviders.Tzdb.GetZoneOrNull(id) is not { } zone)
        {
            throw InvalidInputException.ForField(field, InputMessages.UnknownTimeZone(InvalidInputException.Quote(id)));
        }

        return new LocalCalendar(zone);
    }

    public DateOnly DayOf(DateTimeOffset instant) => Instant.FromDateTimeOffset(instant).InZone(Zone).Date.ToDateOnly();

    /// <summary>Where the clocks skip midnight, or a whole day, this is the first instant after the jump.</summary>
    public DateTimeOffset StartOf(DateOnly day)
    {
        var midnight = LocalDate.FromDateOnly(day).AtMidnight();
        return Zone.ResolveLocal(midnight, FirstInstant).ToInstant().ToDateTimeOffset();
    }
}
