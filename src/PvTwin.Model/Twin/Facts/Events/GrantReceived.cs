namespace PvTwin.Model.Twin.Facts;

public sealed record GrantReceived : OwnerEvent
{
    public string? Name { get; init; }

    public required decimal AmountEur { get; init; }
}
