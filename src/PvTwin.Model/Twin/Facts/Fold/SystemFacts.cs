using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Facts;

/// <summary>A system's stream without its readings, in the order of recording.</summary>
public sealed class SystemFacts
{
    private const long RegistrationVersion = 1;

    /// <summary>The version of a what-if event, which is not stored. Stored events count from 1.</summary>
    private const long NoVersion = 0;

    private readonly HashSet<long> retractedVersions;

    /// <param name="stream">Begins with the registration. Meter events are passed over.</param>
    public SystemFacts(IEnumerable<Versioned> stream)
    {
        All = [.. stream.Where(entry => entry.Event is not MeterEvent)];

        var retractions = All.Select(entry => entry.Event).OfType<EventRetracted>();
        retractedVersions = [.. retractions.Select(retraction => retraction.EventVersion)];
        Spec = CorrectedSpec();
    }

    /// <summary>Every event, the retracted ones too.</summary>
    public IReadOnlyList<Versioned> All { get; }

    /// <summary>The registered facts with every standing correction applied.</summary>
    public SystemSpec Spec { get; }

    public LocalCalendar Calendar => LocalCalendar.For(Spec.Site.TimeZone, "site.timeZone");

    /// <summary>The facts of a system that is not stored.</summary>
    public static SystemFacts Of(SystemSpec spec)
    {
        var registration = new SystemRegistered
        {
            EffectiveOn = spec.CommissionedOn,
            OwnerId = Guid.Empty,
            System = spec,
        };
        return new SystemFacts([new Versioned(RegistrationVersion, registration)]);
    }

    public bool IsRetracted(long version) => retractedVersions.Contains(version);

    /// <summary>The events of a kind that were not retracted, in the order of recording.</summary>
    public IEnumerable<T> Standing<T>()
        where T : SystemEvent =>
        All.Where(entry => !IsRetracted(entry.Version)).Select(entry => entry.Event).OfType<T>();

    /// <summary>These facts and one that is not stored. Having no version, it cannot be retracted.</summary>
    public SystemFacts With(SystemEvent supposed) => new([.. All, new Versioned(NoVersion, supposed)]);

    /// <summary>
    /// Makes a copy with other registered facts, which take the place of the corrections too. The other events stay.
    /// </summary>
    public SystemFacts WithSpec(SystemSpec spec)
    {
        var laterEvents = All.Skip(1).Where(entry => entry.Event is not SystemCorrected);
        return new SystemFacts([.. Of(spec).All, .. laterEvents]);
    }

    /// <summary>The registered facts and the events that pass the test.</summary>
    public SystemFacts Where(Func<SystemEvent, bool> stays) =>
        new(All.Where(entry => AlwaysStays(entry.Event) || stays(entry.Event)));

    /// <summary>
    /// Makes a copy without the events that took effect on or after the day. Corrections, retractions and profiles hold
    /// for all time, and stay.
    /// </summary>
    public SystemFacts Before(DateOnly day) => Where(fact => fact is ProfileEvent || fact.EffectiveOn < day);

    private static bool AlwaysStays(SystemEvent fact) => fact is SystemRegistered or SystemCorrected or EventRetracted;

    private SystemSpec CorrectedSpec()
    {
        var registration = (SystemRegistered)All[0].Event;
        var spec = registration.System;
        foreach (var correction in Standing<SystemCorrected>())
        {
            spec = correction.ApplyTo(spec);
        }

        return spec;
    }
}
