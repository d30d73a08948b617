namespace PvTwin.Model.Twin.Facts;

/// <summary>The first event of every stream.</summary>
public sealed record SystemRegistered : SystemEvent
{
    public required Guid OwnerId { get; init; }

    public required SystemSpec System { get; init; }
}
