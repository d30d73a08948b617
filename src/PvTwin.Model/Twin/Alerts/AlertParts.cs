using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Alerts;

/// <summary>
/// An alert's text in two parts, so that a page can keep the first in sight and fold the second away.
/// </summary>
/// <param name="Action">What happens and what to do.</param>
/// <param name="Comparison">What other courses would be worth; null for an alert that compares none.</param>
internal sealed record AlertParts(Message Action, Message? Comparison)
{
    private static readonly string KeyOfBoth =
        $"{nameof(AlertPartMessages)}.{nameof(AlertPartMessages.ActionAndComparison)}";

    /// <summary>
    /// Splits a text that <see cref="Joined"/> made. Any other text becomes the action, without a comparison.
    /// </summary>
    public static AlertParts Of(Message text)
    {
        if (text.Key != KeyOfBoth)
        {
            return new AlertParts(text, Comparison: null);
        }

        var arguments = text.Arguments;
        return new AlertParts((Message)arguments["action"]!, (Message?)arguments["comparison"]);
    }

    public Message Joined() => Comparison is null ? Action : AlertPartMessages.ActionAndComparison(Action, Comparison);
}
