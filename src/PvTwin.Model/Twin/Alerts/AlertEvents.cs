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

/// <summary>An alert no longer holds, because the facts changed or its time has passed.</summary>
public sealed record AlertWithdrawn : SystemEvent
{
    public required Guid AlertId { get; init; }
}

/// <summary>The owner has seen an alert. Its next stage is announced all the same.</summary>
public sealed record AlertAcknowledged : SystemEvent
{
    public required Guid AlertId { get; init; }
}

/// <summary>The owner wants to hear of an alert again on a later day.</summary>
public sealed record AlertSnoozed : SystemEvent
{
    public required Guid AlertId { get; init; }

    public required DateOnly Until { get; init; }
}

/// <summary>A snooze has ended, and the alert is announced again.</summary>
public sealed record AlertReminded : SystemEvent
{
    public required Guid AlertId { get; init; }
}

/// <summary>An array's feed-in tariff has ended. It is dated to the first day without it.</summary>
public sealed record FeedInTariffExpired : SystemEvent
{
    public required string ArrayId { get; init; }
}
