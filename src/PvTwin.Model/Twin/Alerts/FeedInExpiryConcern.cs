using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Alerts;

/// <summary>The feed-in tariff is about to end, or has ended within the last year.</summary>
internal static class FeedInExpiryConcern
{
    /// <summary>In the last three months the text counts the days.</summary>
    private const int CountdownDays = 92;

    /// <summary>Arrays whose tariffs end on the same day share one concern.</summary>
    public static IEnumerable<Concern> In(Outlook outlook)
    {
        var arrays = outlook.FeedIn.Arrays.Where(array => Matters(array.EndsOn, outlook));
        return arrays.GroupBy(array => array.EndsOn).Select(ending => ConcernOf(ending.Key, [.. ending], outlook));
    }

    /// <summary>An end matters for a year afterwards, and only if the system outlives it.</summary>
    private static bool Matters(DateOnly endsOn, Outlook outlook)
    {
        var horizon = outlook.Lifetime.HorizonOn;
        return outlook.AsOf <= endsOn.AddYears(1) && endsOn.AddDays(1) < horizon && outlook.AsOf < horizon;
    }

    private static Concern ConcernOf(DateOnly endsOn, List<ArrayFeedIn> arrays, Outlook outlook)
    {
        var yearlyLossEur = Rounding.Eur(arrays.Sum(array => array.YearlyLossEur));
        var afterEndCtPerKwh = 100 * arrays[0].AfterEndEurPerKwh;
        var concernsAllArrays = arrays.Count == outlook.FeedIn.Arrays.Count;
        var arrayIds = arrays.ConvertAll(array => array.ArrayId);
        return new Concern
        {
            Kind = AlertKind.FeedInExpiry,
            Subject = $"{endsOn:O}",
            Stage = AlertStages.OfDeadline(endsOn, outlook.AsOf),
            DueOn = endsOn,
            AmountEur = yearlyLossEur,
            Action = Message.Paragraph(
                WhenItEnds(endsOn, outlook.AsOf),
                concernsAllArrays ? null : FeedInAlertMessages.OnlyTheseArrays(arrayIds),
                FeedInAlertMessages.EarningsAfterwards(afterEndCtPerKwh, yearlyLossEur),
                Options(outlook.FeedIn.AfterExpiry),
                FeedInAlertMessages.AskGridOperator()
            ),
            Rule = FeedInAlertMessages.Rule(),
        };
    }

    private static Message WhenItEnds(DateOnly endsOn, DateOnly today)
    {
        var daysLeft = endsOn.DayNumber - today.DayNumber;
        return daysLeft switch
        {
            < 0 => FeedInAlertMessages.Ended(endsOn),
            > 1 and <= CountdownDays => FeedInAlertMessages.EndsInDays(daysLeft, endsOn),
            _ => FeedInAlertMessages.Ends(endsOn),
        };
    }

    /// <summary>What each way of going on would bring in a year.</summary>
    private static Message? Options(AfterExpiry? after)
    {
        if (after is null)
        {
            return null;
        }

        return Message.Paragraph(
            FeedInAlertMessages.CarryOn(after.CarryOnEur),
            after.SelfConsumptionEur is { } convertedEur
                ? FeedInAlertMessages.ConvertToSelfConsumption(convertedEur)
                : null,
            FeedInAlertMessages.WithNewBattery(after.BatteryUsableKwh, after.BatteryPriceEur, after.WithNewBatteryEur)
        );
    }
}
