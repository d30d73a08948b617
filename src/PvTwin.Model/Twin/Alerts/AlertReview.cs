using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Learning;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Alerts;

/// <summary>An alert that stands, with the date, amount and wording of the latest outlook.</summary>
/// <param name="AmountEur">The euros at stake: the gain from acting, or for the tariff's end the income lost in a year.</param>
/// <param name="Message">What happens and what to do.</param>
/// <param name="Rule">The statute or method behind it.</param>
public sealed record Alert(
    Guid Id,
    AlertKind Kind,
    AlertStage Stage,
    DateOnly RaisedOn,
    DateOnly DueOn,
    double AmountEur,
    string Message,
    string Rule
)
{
    public AlertState State { get; init; }

    public DateOnly? SnoozedUntil { get; init; }
}

public enum AlertState
{
    Open,
    Acknowledged,
    Snoozed,
}

/// <summary>What today's outlook adds to a stream. Reviewing the result again adds nothing.</summary>
/// <param name="Events">To append.</param>
/// <param name="Alerts">The alerts that stand afterwards, the nearest first.</param>
public sealed record AlertReview(IReadOnlyList<SystemEvent> Events, IReadOnlyList<Alert> Alerts)
{
    /// <summary>The alerts that the owner must be told of now.</summary>
    public IEnumerable<Alert> Announced =>
        Alerts.Where(alert =>
            Events.Any(news => ((news as AlertRaised)?.AlertId ?? (news as AlertReminded)?.AlertId) == alert.Id)
        );

    public static AlertReview Of(SystemFacts facts, Outlook outlook, Func<Guid> newId)
    {
        var today = outlook.AsOf;
        var standing = StandingAlerts(facts);
        List<SystemEvent> events = [.. Expiries(facts, outlook), .. BatteryCapacityEstimated.Due(facts, outlook)];
        List<Alert> alerts = [];
        foreach (var concern in Concerns.In(outlook))
        {
            standing.Remove((concern.Kind, concern.Subject), out var raised);
            if (concern.Stage is { } stage && (raised is null || stage > raised.Stage))
            {
                events.Add(raised = Raise(concern, stage, newId(), today));
            }

            if (raised is not null)
            {
                var answer = facts.Standing<SystemEvent>().LastOrDefault(fact => AnsweredBy(fact) == raised.AlertId);
                if (answer is AlertSnoozed over && over.Until <= today)
                {
                    events.Add(answer = new AlertReminded { EffectiveOn = today, AlertId = raised.AlertId });
                }

                alerts.Add(
                    new Alert(
                        raised.AlertId,
                        concern.Kind,
                        raised.Stage,
                        raised.EffectiveOn,
                        concern.DueOn,
                        concern.AmountEur,
                        concern.Message,
                        concern.Rule
                    )
                    {
                        State = answer switch
                        {
                            AlertAcknowledged => AlertState.Acknowledged,
                            AlertSnoozed => AlertState.Snoozed,
                            _ => AlertState.Open,
                        },
                        SnoozedUntil = (answer as AlertSnoozed)?.Until,
                    }
                );
            }
        }

        events.AddRange(
            standing.Values.Select(stale => new AlertWithdrawn { EffectiveOn = today, AlertId = stale.AlertId })
        );
        return new AlertReview(events, [.. alerts.OrderBy(alert => alert.DueOn).ThenBy(alert => alert.Kind)]);
    }

    private static Guid? AnsweredBy(SystemEvent fact) =>
        (fact as AlertAcknowledged)?.AlertId ?? (fact as AlertSnoozed)?.AlertId ?? (fact as AlertReminded)?.AlertId;

    private static AlertRaised Raise(Concern concern, AlertStage stage, Guid id, DateOnly today) =>
        new()
        {
            EffectiveOn = today,
            AlertId = id,
            Kind = concern.Kind,
            Subject = concern.Subject,
            Stage = stage,
            DueOn = concern.DueOn,
            AmountEur = concern.AmountEur,
            Message = concern.Message,
            Rule = concern.Rule,
        };

    /// <summary>The latest alert on each matter, unless it was withdrawn.</summary>
    private static Dictionary<(AlertKind Kind, string Subject), AlertRaised> StandingAlerts(SystemFacts facts)
    {
        var withdrawn = facts.Standing<AlertWithdrawn>().Select(withdrawal => withdrawal.AlertId).ToHashSet();
        return facts
            .Standing<AlertRaised>()
            .GroupBy(raised => (raised.Kind, raised.Subject))
            .Where(matter => !withdrawn.Contains(matter.Last().AlertId))
            .ToDictionary(matter => matter.Key, matter => matter.Last());
    }

    /// <summary>Records each tariff that has ended, and retracts a record that a correction has made untrue.</summary>
    private static IEnumerable<SystemEvent> Expiries(SystemFacts facts, Outlook outlook)
    {
        var due = outlook
            .FeedIn.Arrays.Where(array => array.EndsOn < outlook.AsOf)
            .Select(array => new FeedInTariffExpired { EffectiveOn = array.EndsOn.AddDays(1), ArrayId = array.ArrayId })
            .ToList();
        var untrue = facts
            .All.Where(entry =>
                entry.Event is FeedInTariffExpired recorded
                && !facts.IsRetracted(entry.Version)
                && !due.Contains(recorded)
            )
            .Select(entry => new EventRetracted
            {
                EffectiveOn = outlook.AsOf,
                EventVersion = entry.Version,
                Reason = "The array or its date of commissioning was corrected.",
            });
        return [.. untrue, .. due.Except(facts.Standing<FeedInTariffExpired>())];
    }
}
