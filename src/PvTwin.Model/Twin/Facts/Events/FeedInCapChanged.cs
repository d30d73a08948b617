namespace PvTwin.Model.Twin.Facts;

public sealed record FeedInCapChanged : OwnerEvent
{
    /// <summary>The most that may be fed in, as a share of peak power; 1 for no cap.</summary>
    public required double FeedInCap { get; init; }
}
