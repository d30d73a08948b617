namespace PvTwin.Model.Twin.Alerts;

/// <summary>The owner is told of a deadline, once per stage. It takes the place of the earlier stage's alert.</summary>
public sealed record AlertRaised : SystemEvent
{
    public required Guid AlertId { get; init; }

    public required AlertKind Kind { get; init; }

    /// <summary>
    /// What tells this matter from others of its kind: the day of the switch, of the tariff's end, or of the battery's
    /// installation.
    /// </summary>
    public required string Subject { get; init; }

    public required AlertStage Stage { get; init; }

    public required DateOnly DueOn { get; init; }

    public required double AmountEur { get; init; }

    public required string Message { get; init; }

    public required string Rule { get; init; }
}
