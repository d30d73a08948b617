using System.Text.Json;
using PvTwin.Model;
using PvTwin.Model.Germany;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Alerts;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Formats.Json;

/// <summary>Rebuilds a stream from an export, and validates each event against those before it.</summary>
internal sealed class ImportedStream(MarketData market, DateTimeOffset now)
{
    private const int MaxEventsBesidesReadings = 10_000;
    private const int FirstYear = 1989;
    private const int LastYear = 2199;

    private readonly List<Versioned> events = [];
    private readonly List<Versioned> eventsBesidesReadings = [];
    private readonly HashSet<string> meters = [];

    public int Count => events.Count;

    /// <exception cref="InvalidInputException">PvTwin would refuse the event, or it breaks a limit.</exception>
    public void Append(SystemEvent imported)
    {
        CheckPositionAndDay(imported);
        var next = new Versioned(events.Count + 1, Validated(imported));
        if (next.Event is MeterEvent readings)
        {
            CountMeter(readings);
            events.Add(next);
            return;
        }

        events.Add(next);
        eventsBesidesReadings.Add(next);
        if (eventsBesidesReadings.Count > MaxEventsBesidesReadings)
        {
            var reason = ExportMessages.TooManyEventsBesidesReadings(MaxEventsBesidesReadings);
            throw InvalidInputException.ForField(TwinJson.TypeField, reason);
        }
    }

    /// <summary>
    /// Events that PvTwin writes itself have no validation, and may have been edited in the file. So the outlook and
    /// the alerts are worked out once, as a trial.
    /// </summary>
    public void RequireOutlook()
    {
        var state = SystemState.Of(events);
        try
        {
            var viewpoint = new Viewpoint(market, state.Facts.Calendar.DayOf(now));
            var outlook = new Projection(state, viewpoint).Outlook;

            // Serialising fails on any figure that is not finite.
            JsonSerializer.Serialize(Stream.Null, outlook, TwinJson.Options);
            AlertReview.Of(state.Facts, outlook, Guid.NewGuid);
        }
        catch (Exception exception) when (ComesFromContradiction(exception))
        {
            throw InvalidInputException.ForField("events", ExportMessages.Contradictory());
        }
    }

    public List<SystemEvent> ToEvents() => events.ConvertAll(versioned => versioned.Event);

    private static bool ComesFromContradiction(Exception exception) =>
        exception is ArgumentException or InvalidOperationException or KeyNotFoundException or IndexOutOfRangeException;

    private void CheckPositionAndDay(SystemEvent imported)
    {
        var isFirst = events.Count == 0;
        var isRegistration = imported is SystemRegistered;
        if (isRegistration != isFirst)
        {
            throw InvalidInputException.ForField(TwinJson.TypeField, ExportMessages.RegistrationNotFirst());
        }

        if (imported.EffectiveOn.Year is < FirstYear or > LastYear)
        {
            throw InvalidInputException.ForField("effectiveOn", ExportMessages.DayOutOfRange());
        }
    }

    /// <returns>The event as it would be stored if it were sent now.</returns>
    private SystemEvent Validated(SystemEvent imported)
    {
        if (imported is MeterEvent readings)
        {
            readings.Check(now);
        }

        return imported switch
        {
            OwnerEvent fact => ValidatedFact(fact),
            SystemRegistered registered => registered with
            {
                System = Admission.Admit(registered.System, market, now).Value,
            },
            _ => imported,
        };
    }

    private OwnerEvent ValidatedFact(OwnerEvent fact)
    {
        var facts = new SystemFacts(eventsBesidesReadings);
        var retracted = fact is EventRetracted retraction ? EventAt(retraction.EventVersion) : null;
        return Admission.Admit(fact, facts, retracted, market, facts.Calendar.DayOf(now)).Value;
    }

    private SystemEvent? EventAt(long version) =>
        version >= 1 && version <= events.Count ? events[(int)version - 1].Event : null;

    private void CountMeter(MeterEvent readings)
    {
        meters.Add(ReadingsAdmission.MeterName(readings.Meter));
        if (meters.Count > ReadingsAdmission.MaxMeters)
        {
            throw InvalidInputException.ForField("meter", ExportMessages.TooManyMeters(ReadingsAdmission.MaxMeters));
        }
    }
}
