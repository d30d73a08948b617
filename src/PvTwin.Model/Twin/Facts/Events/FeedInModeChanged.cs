using PvTwin.Model.Germany;

namespace PvTwin.Model.Twin.Facts;

public sealed record FeedInModeChanged : OwnerEvent
{
    public required FeedInMode FeedInMode { get; init; }
}
