namespace PvTwin.Model.Twin.Alerts;

/// <summary>The owner wants to hear of an alert again on a later day.</summary>
public sealed record AlertSnoozed : SystemEvent
{
    public required Guid AlertId { get; init; }

    public required DateOnly Until { get; init; }
}
