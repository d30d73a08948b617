using PvTwin.Formats.Words;

namespace PvTwin.Alerts;

/// <summary>What a mail says, in its recipient's language.</summary>
/// <param name="Id">The mail's id, which stays the same if it has to be sent again.</param>
internal sealed record Letter(Guid Id, DateTimeOffset Date, string To, string Subject, string Text)
{
    private const int MaxAlertsInDigest = 50;

    /// <summary>The mail for one alert.</summary>
    public static Letter Of(Delivery delivery, Notifications recipient) =>
        new(
            delivery.Id,
            delivery.CreatedAt,
            recipient.Email!,
            Subject: AlertWords.Title(delivery.Alert, delivery.SystemName, recipient.Language),
            Text: AlertWords.Body(delivery.Alert, recipient.Language)
        );

    /// <summary>One mail for several alerts, those with the most euros at stake first.</summary>
    public static Letter DigestOf(IReadOnlyList<Delivery> deliveries, Notifications recipient, DateTimeOffset now)
    {
        var atStakeEur = deliveries.Sum(delivery => delivery.Alert.AmountEur);
        var subject = AlertLetterMessages.DigestSubject(deliveries.Count, atStakeEur).In(recipient.Language);

        var paragraphs = deliveries
            .OrderByDescending(delivery => delivery.Alert.AmountEur)
            .Take(MaxAlertsInDigest)
            .Select(delivery => Of(delivery, recipient))
            .Select(letter => $"{letter.Subject}\n{letter.Text}")
            .ToList();
        var leftOut = deliveries.Count - paragraphs.Count;
        if (leftOut > 0)
        {
            paragraphs.Add(AlertLetterMessages.LeftOutOfDigest(leftOut).In(recipient.Language) + "\n");
        }

        return new Letter(deliveries[0].Id, now, recipient.Email!, subject, string.Join("\n\n", paragraphs));
    }
}
