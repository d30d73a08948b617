namespace PvTwin.Model.Metering;

/// <summary>Retracts all that one import has stored so far.</summary>
public sealed record ImportUndone : SystemEvent
{
    public required Guid ImportId { get; init; }
}
