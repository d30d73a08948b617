namespace PvTwin.Model.Twin.Facts;

/// <summary>The system passes to another owner.</summary>
public sealed record SystemHandedOver : SystemEvent
{
    public required Guid OwnerId { get; init; }
}
