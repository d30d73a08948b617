using PvTwin.Model.Germany;
using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Facts;

/// <summary>Input that passed its checks.</summary>
/// <param name="Value">What to store, with any missing array id filled in.</param>
/// <param name="Warnings">What the user should know about it.</param>
public sealed record Admitted<T>(T Value, IReadOnlyList<string> Warnings);

/// <summary>
/// Decides whether a fact may join a stream. Whatever it admits leaves the stream in a state from which an outlook can be
/// made; anything else is an <see cref="InvalidInputException"/>.
/// </summary>
public static class Admission
{
    public const int MaxOwnerEvents = 2000;
    public const int MaxProfiles = 10;

    public static Admitted<SystemSpec> Admit(
        SystemSpec spec,
        MarketData market,
        DateTimeOffset now,
        Rules? rules = null
    )
    {
        FieldRanges.Check(spec, LocalCalendar.For(spec.Site.TimeZone, "site.timeZone").DayOf(now));
        var named = spec.WithArrayIds();
        return new(named, new PvSystem(SystemFacts.Of(named), market, rules).Warnings);
    }

    /// <param name="retracted">For a retraction, the event that it names, or null if the stream has none of that version.</param>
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
        Require.That(
            facts.All.Count(entry => entry.Event is OwnerEvent) < MaxOwnerEvents,
            "type",
            $"the system already holds {MaxOwnerEvents} events besides its readings, which is the limit."
        );
        Require.That(
            fact is not ProfileEvent || facts.Standing<ProfileEvent>().Count() < MaxProfiles,
            "type",
            $"the system already holds {MaxProfiles} weather years and load profiles, which is the limit. Retract an old one."
        );
        if (fact is EventRetracted retraction)
        {
            CheckRetraction(retraction, retracted);
        }

        (fact as WeatherRecorded)?.CheckAgainst(facts.Spec.Site);
        var named = WithArrayIds(fact, facts);
        try
        {
            var after = facts.With(named);
            FieldRanges.Check(after.Spec, today);
            return new(
                named,
                [.. new PvSystem(after, market, rules).Warnings.Except(new PvSystem(facts, market, rules).Warnings)]
            );
        }
        catch (InvalidInputException fault) when (fact is EventRetracted)
        {
            throw InvalidInputException.ForField(
                "eventVersion",
                $"other facts rest on this event; retract those first. {fault.Message}"
            );
        }
        catch (InvalidInputException fault) when (fact is SystemCorrected correction && fault.Field == "effectiveOn")
        {
            throw InvalidInputException.ForField(
                correction.CommissionedOn is not null ? "commissionedOn" : "tax",
                $"contradicts a recorded event; retract that first. {fault.Message}"
            );
        }
    }

    /// <summary>Whether the stream already says this, so that recording it again would change nothing or count it twice.</summary>
    public static bool Repeats(OwnerEvent fact, SystemFacts facts) =>
        fact switch
        {
            EventRetracted retraction => facts.IsRetracted(retraction.EventVersion),
            SystemCorrected correction => Overlay.AreAlike(
                ((SystemCorrected)WithArrayIds(correction, facts)).ApplyTo(facts.Spec),
                facts.Spec
            ),
            ArrayAdded added => facts
                .Standing<ArrayAdded>()
                .Any(known => known == added with { Id = added.Id ?? known.Id }),
            CostIncurred or GrantReceived or LoanTaken or ConsumerAdded => facts.Standing<OwnerEvent>().Contains(fact),
            ProfileEvent => Overlay.AreAlike(
                fact,
                facts.Standing<ProfileEvent>().LastOrDefault(known => known.GetType() == fact.GetType()) is { } last
                    ? last with
                    {
                        EffectiveOn = fact.EffectiveOn,
                    }
                    : null
            ),
            _ => Overlay.AreAlike(
                fact,
                facts
                    .Standing<OwnerEvent>()
                    .LastOrDefault(known =>
                        known.GetType() == fact.GetType()
                        && known.EffectiveOn == fact.EffectiveOn
                        && (known as RecurringCostChanged)?.Name == (fact as RecurringCostChanged)?.Name
                    )
            ),
        };

    private static void CheckRetraction(EventRetracted retraction, SystemEvent? retracted)
    {
        var reason = retracted switch
        {
            null => $"the stream has no event {retraction.EventVersion}.",
            SystemRegistered => "the registration cannot be retracted. Mend it with systemCorrected.",
            EventRetracted => "a retraction cannot be retracted. Send the event that it retracted again.",
            OwnerEvent or MeterEvent => null,
            ImportUndone or ColumnsMapped => "this is changed by importing the file again.",
            AccessGranted or AccessRevoked or SystemHandedOver => "access is changed by a grant, or by revoking one.",
            _ => $"{retracted.TypeName()} follows from the other facts. Mend those, and it is withdrawn.",
        };
        if (reason is not null)
        {
            throw InvalidInputException.ForField("eventVersion", reason);
        }
    }

    private static OwnerEvent WithArrayIds(OwnerEvent fact, SystemFacts facts)
    {
        var addedIds = facts.Standing<ArrayAdded>().Select(added => added.Id);
        switch (fact)
        {
            case ArrayAdded { Id: null } added:
                return added with
                {
                    Id = ArraySpec.TakeFreeId([.. facts.Spec.Arrays.Select(array => array.Id), .. addedIds]),
                };
            case SystemCorrected { Arrays: { } arrays } correction:
                return correction with { Arrays = (facts.Spec with { Arrays = arrays }).WithArrayIds(addedIds).Arrays };
            default:
                return fact;
        }
    }
}
