namespace PvTwin.Model.Twin.Alerts;

/// <summary>An array's feed-in tariff has ended. It is dated to the first day without it.</summary>
public sealed record FeedInTariffExpired : SystemEvent
{
    public required string ArrayId { get; init; }
}
