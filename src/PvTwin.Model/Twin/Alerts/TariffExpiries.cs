using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Alerts;

/// <summary>Keeps the stream's record of ended feed-in tariffs in step with the outlook.</summary>
internal static class TariffExpiries
{
    /// <summary>
    /// A retraction for each record that a correction has made untrue, then each expiry that is not recorded yet.
    /// </summary>
    public static IEnumerable<SystemEvent> Due(SystemFacts facts, Outlook outlook)
    {
        var expiries = outlook.FeedIn.Arrays.Where(array => array.EndsOn < outlook.AsOf).Select(ExpiryOf).ToList();

        List<SystemEvent> events = [];
        foreach (var (version, fact) in facts.All)
        {
            if (fact is FeedInTariffExpired recorded && !facts.IsRetracted(version) && !expiries.Contains(recorded))
            {
                events.Add(RetractionOf(version, outlook.AsOf));
            }
        }

        events.AddRange(expiries.Except(facts.Standing<FeedInTariffExpired>()));
        return events;
    }

    private static FeedInTariffExpired ExpiryOf(ArrayFeedIn array) =>
        new() { EffectiveOn = array.EndsOn.AddDays(1), ArrayId = array.ArrayId };

    private static EventRetracted RetractionOf(long version, DateOnly today) =>
        new()
        {
            EffectiveOn = today,
            EventVersion = version,
            Reason = FeedInAlertMessages.ExpiryCorrected().English,
        };
}
