using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Alerts;

/// <summary>An alert that stands, with the date, amount and wording of the latest outlook.</summary>
/// <param name="AmountEur">
/// The euros at stake: the gain from acting, or for the tariff's end the income lost in a year.
/// </param>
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
    private readonly MessageBehind text;
    private readonly MessageBehind rule;

    public AlertState State { get; init; }

    public DateOnly? SnoozedUntil { get; init; }

    /// <summary>
    /// <see cref="Message"/> for any language. An alert that was stored as text alone stays in English.
    /// </summary>
    internal Message Text
    {
        get => text.Of(Message);
        init => Message = MessageBehind.Keep(value, out text);
    }

    /// <summary><see cref="Rule"/> for any language.</summary>
    internal Message RuleText
    {
        get => rule.Of(Rule);
        init => Rule = MessageBehind.Keep(value, out rule);
    }

    /// <summary>
    /// The parts of <see cref="Text"/>. They are read out of its key and arguments, so they are stored with it.
    /// </summary>
    internal AlertParts Parts => AlertParts.Of(Text);
}

public enum AlertState
{
    Open,
    Acknowledged,
    Snoozed,
}
