namespace PvTwin.Model.Twin.Alerts;

/// <summary>A snooze has ended, and the alert is announced again.</summary>
public sealed record AlertReminded : SystemEvent
{
    public required Guid AlertId { get; init; }
}
