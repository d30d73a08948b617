using PvTwin.Model.Germany;
using PvTwin.Model.Metering;
using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Facts;

/// <summary>Input that passed its checks.</summary>
/// <param name="Value">What to store, with any missing array id filled in.</param>
/// <param name="Warnings">What the user should know about it.</param>
public sealed record Admitted<T>(T Value, IReadOnlyList<string> Warnings);

/// <summary>
/// Validates a fact before it joins a stream. Whatever it admits leaves the stream in a state from which an outlook can
/// be made; anything else is an <see cref="InvalidInputException"/>.
/// </summary>
public static class Admission
{
    public const int MaxOwnerEvents = 2000;
    public const int MaxProfiles = 10;

    /// <summary>Validates the registration of a system.</summary>
    public static Admitted<SystemSpec> Admit(
        SystemSpec spec,
        MarketData market,
        DateTimeOffset now,
        Rules? rules = null
    )
    {
        var today = LocalCalendar.For(spec.Site.TimeZone, "site.timeZone").DayOf(now);
        FieldRanges.Check(spec, today);

        // Building the system refuses facts that contradict each other or the law.
        var named = spec.WithArrayIds();
        var system = new PvSystem(SystemFacts.Of(named), market, rules);
        return new(named, system.Warnings);
    }

    /// <summary>Validates an event. Its warnings are those that the system did not have before.</summary>
    /// <param name="retracted">
    /// For a retraction, the event that it names, or null if the stream has none of that version.
    /// </param>
    public static Admitted<OwnerEvent> Admit(
        OwnerEvent fact,
        SystemFacts facts,
        SystemEvent? retracted,
        MarketData market,
        DateOnly today,
        Rules? rules = null
    )
    {
        FieldRanges.Check(fact, today);
        CheckRoomFor(fact, facts);
        if (fact is EventRetracted retraction)
        {
            CheckRetraction(retraction, retracted);
        }

        if (fact is WeatherRecorded weather)
        {
            ProfileRanges.CheckAgainstSite(weather, facts.Spec.Site);
        }

        var named = WithArrayIds(fact, facts);
        try
        {
            var factsAfter = facts.With(named);
            FieldRanges.Check(factsAfter.Spec, today);

            var warningsAfter = new PvSystem(factsAfter, market, rules).Warnings.AsMessages();
            var warningsBefore = new PvSystem(facts, market, rules).Warnings.AsMessages();
            return new(named, warningsAfter.Except(warningsBefore).AsTexts());
        }
        catch (InvalidInputException error) when (fact is EventRetracted)
        {
            throw InvalidInputException.ForField("eventVersion", AdmissionMessages.OtherFactsRestOnIt(error.Text));
        }
        catch (InvalidInputException error) when (fact is SystemCorrected correction && error.Field == "effectiveOn")
        {
            // The date at fault is a recorded event's. Name the field of the correction that clashes with it.
            var field = correction.CommissionedOn is not null ? "commissionedOn" : "tax";
            throw InvalidInputException.ForField(field, AdmissionMessages.ContradictsEvent(error.Text));
        }
    }

    /// <summary>
    /// Whether the stream already says this, so that recording it again would change nothing or count it twice.
    /// </summary>
    public static bool Repeats(OwnerEvent fact, SystemFacts facts) =>
        fact switch
        {
            EventRetracted retraction => facts.IsRetracted(retraction.EventVersion),
            SystemCorrected correction => ChangesNothing(correction, facts),
            ArrayAdded added => RepeatsArray(added, facts),
            CostIncurred or GrantReceived or LoanTaken or ConsumerAdded => facts.Standing<OwnerEvent>().Contains(fact),
            ProfileEvent profile => RepeatsLatestProfile(profile, facts),
            _ => RepeatsLatestOfItsDay(fact, facts),
        };

    private static bool ChangesNothing(SystemCorrected correction, SystemFacts facts)
    {
        var corrected = WithArrayIds(correction, facts).ApplyTo(facts.Spec);
        return Overlay.AreAlike(corrected, facts.Spec);
    }

    /// <summary>An array that comes without an id matches a known one with any id.</summary>
    private static bool RepeatsArray(ArrayAdded added, SystemFacts facts) =>
        facts.Standing<ArrayAdded>().Any(known => known == added with { Id = added.Id ?? known.Id });

    /// <summary>A profile holds for all dates, so its own date is not compared.</summary>
    private static bool RepeatsLatestProfile(ProfileEvent profile, SystemFacts facts)
    {
        var latest = facts.Standing<ProfileEvent>().LastOrDefault(known => known.GetType() == profile.GetType());
        return latest is not null && Overlay.AreAlike(profile, latest with { EffectiveOn = profile.EffectiveOn });
    }

    /// <summary>Of the events that set the same thing on one day, only the one recorded last counts.</summary>
    private static bool RepeatsLatestOfItsDay(OwnerEvent fact, SystemFacts facts)
    {
        var ofThatDay = facts.Standing<OwnerEvent>().Where(known => known.EffectiveOn == fact.EffectiveOn);
        var latest = ofThatDay.LastOrDefault(known => SetTheSameThing(known, fact));
        return Overlay.AreAlike(fact, latest);
    }

    private static bool SetTheSameThing(OwnerEvent first, OwnerEvent second)
    {
        if (first is RecurringCostChanged firstCost && second is RecurringCostChanged secondCost)
        {
            return firstCost.Name == secondCost.Name;
        }

        return first.GetType() == second.GetType();
    }

    private static void CheckRoomFor(OwnerEvent fact, SystemFacts facts)
    {
        var eventCount = facts.All.Count(entry => entry.Event is OwnerEvent);
        Require.That(eventCount < MaxOwnerEvents, "type", AdmissionMessages.TooManyEvents(MaxOwnerEvents));

        if (fact is ProfileEvent)
        {
            var profileCount = facts.Standing<ProfileEvent>().Count();
            Require.That(profileCount < MaxProfiles, "type", AdmissionMessages.TooManyProfiles(MaxProfiles));
        }
    }

    private static void CheckRetraction(EventRetracted retraction, SystemEvent? retracted)
    {
        var refusal = retracted switch
        {
            null => AdmissionMessages.NoSuchEvent(retraction.EventVersion),
            SystemRegistered => AdmissionMessages.RegistrationStays(),
            EventRetracted => AdmissionMessages.RetractionStays(),
            OwnerEvent or MeterEvent => null,
            ImportUndone or ColumnsMapped => AdmissionMessages.ChangedByImport(),
            AccessGranted or AccessRevoked or SystemHandedOver => AdmissionMessages.ChangedByGrant(),
            _ => AdmissionMessages.FollowsFromOtherFacts(retracted.NameInApi()),
        };
        if (refusal is not null)
        {
            throw InvalidInputException.ForField("eventVersion", refusal);
        }
    }

    private static OwnerEvent WithArrayIds(OwnerEvent fact, SystemFacts facts) =>
        fact switch
        {
            ArrayAdded { Id: null } added => added with { Id = FreeArrayId(facts) },
            SystemCorrected correction => WithArrayIds(correction, facts),
            _ => fact,
        };

    private static SystemCorrected WithArrayIds(SystemCorrected correction, SystemFacts facts)
    {
        if (correction.Arrays is null)
        {
            return correction;
        }

        var corrected = facts.Spec with { Arrays = correction.Arrays };
        return correction with { Arrays = corrected.WithArrayIds(taken: AddedArrayIds(facts)).Arrays };
    }

    private static string FreeArrayId(SystemFacts facts)
    {
        var registeredIds = facts.Spec.Arrays.Select(array => array.Id);
        return ArraySpec.TakeFreeId([.. registeredIds, .. AddedArrayIds(facts)]);
    }

    private static IEnumerable<string?> AddedArrayIds(SystemFacts facts) =>
        facts.Standing<ArrayAdded>().Select(added => added.Id);
}
