namespace PvTwin.Model.Twin.Alerts;

/// <summary>An alert no longer holds, because the facts changed or its time has passed.</summary>
public sealed record AlertWithdrawn : SystemEvent
{
    public required Guid AlertId { get; init; }
}
