using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Facts;

/// <summary>A system's stream without its readings, in the order of recording.</summary>
public sealed class SystemFacts
{
    private readonly HashSet<long> retracted;

    /// <param name="stream">Begins with the registration. Meter events are passed over.</param>
    public SystemFacts(IEnumerable<Versioned> stream)
    {
        All = [.. stream.Where(entry => entry.Event is not MeterEvent)];
        retracted =
        [
            .. All.Select(entry => entry.Event).OfType<EventRetracted>().Select(retraction => retraction.EventVersion),
        ];
        Spec = Standing<SystemCorrected>()
            .Aggregate(((SystemRegistered)All[0].Event).System, (spec, correction) => correction.ApplyTo(spec));
    }

    public IReadOnlyList<Versioned> All { get; }

    /// <summary>The registered facts with every standing correction applied.</summary>
    public SystemSpec Spec { get; }

    public LocalCalendar Calendar => LocalCalendar.For(Spec.Site.TimeZone, "site.timeZone");

    /// <summary>The facts of a system that is not stored.</summary>
    public static SystemFacts Of(SystemSpec spec) =>
        new([
            new Versioned(
                1,
                new SystemRegistered
                {
                    EffectiveOn = spec.CommissionedOn,
                    OwnerId = Guid.Empty,
                    System = spec,
                }
            ),
        ]);

    public bool IsRetracted(long version) => retracted.Contains(version);

    /// <summary>The events of a kind that were not retracted, in the order of recording.</summary>
    public IEnumerable<T> Standing<T>()
        where T : SystemEvent =>
        All.Where(entry => !IsRetracted(entry.Version)).Select(entry => entry.Event).OfType<T>();

    /// <summary>These facts and one that is not stored. Having no version, it cannot be retracted.</summary>
    public SystemFacts With(SystemEvent supposed) => new([.. All, new Versioned(0, supposed)]);

    /// <summary>The same events on other registered facts, which take the place of the corrections too.</summary>
    public SystemFacts WithSpec(SystemSpec spec) =>
        new([.. Of(spec).All, .. All.Skip(1).Where(entry => entry.Event is not SystemCorrected)]);

    /// <summary>The registered facts and the events that pass the test.</summary>
    public SystemFacts Where(Func<SystemEvent, bool> stays) =>
        new(
            All.Where(entry =>
                entry.Event is SystemRegistered or SystemCorrected or EventRetracted || stays(entry.Event)
            )
        );

    /// <summary>Without what took effect on or after the day. Corrections, retractions and profiles hold for all time and stay.</summary>
    public SystemFacts Before(DateOnly day) => Where(fact => fact is ProfileEvent || fact.EffectiveOn < day);
}
