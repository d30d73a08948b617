namespace PvTwin.Model.Twin.Facts;

/// <summary>The first event of every stream.</summary>
public sealed record SystemRegistered : SystemEvent
{
    public required Guid OwnerId { get; init; }

    public required SystemSpec System { get; init; }
}

/// <summary>An event that a client may send.</summary>
public abstract record OwnerEvent : SystemEvent;

/// <summary>An earlier event was a mistake. It stays in the stream and no longer counts, for any date.</summary>
public sealed record EventRetracted : OwnerEvent
{
    /// <summary>The <c>version</c> under which the stream lists the mistaken event.</summary>
    public required long EventVersion { get; init; }

    public string? Reason { get; init; }
}
