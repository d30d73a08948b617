namespace PvTwin.Model.Twin.Alerts;

/// <summary>The owner has seen an alert. Its next stage is announced all the same.</summary>
public sealed record AlertAcknowledged : SystemEvent
{
    public required Guid AlertId { get; init; }
}
