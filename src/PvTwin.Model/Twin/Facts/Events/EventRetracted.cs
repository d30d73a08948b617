namespace PvTwin.Model.Twin.Facts;

/// <summary>An earlier event was a mistake. It stays in the stream and no longer counts, for any date.</summary>
public sealed record EventRetracted : OwnerEvent
{
    /// <summary>The <c>version</c> under which the stream lists the mistaken event.</summary>
    public required long EventVersion { get; init; }

    public string? Reason { get; init; }
}
