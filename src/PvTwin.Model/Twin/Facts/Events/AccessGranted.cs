namespace PvTwin.Model.Twin.Facts;

public sealed record AccessGranted : SystemEvent
{
    public required Guid AccountId { get; init; }

    public required AccessLevel Access { get; init; }

    /// <summary>
    /// The grants that no later event has revoked. They count from when they are recorded, whatever their date.
    /// </summary>
    public static IReadOnlyList<AccessGranted> StandingIn(IEnumerable<SystemEvent> stream)
    {
        List<AccessGranted> standing = [];
        foreach (var happened in stream)
        {
            if (happened is AccessGranted granted)
            {
                standing.Add(granted);
            }
            else if (happened is AccessRevoked revoked)
            {
                standing.RemoveAll(grant => grant.AccountId == revoked.AccountId && grant.Access == revoked.Access);
            }
        }

        return standing;
    }

    public AccessRevoked RevokedOn(DateOnly day) =>
        new()
        {
            EffectiveOn = day,
            AccountId = AccountId,
            Access = Access,
        };
}

public sealed record AccessRevoked : SystemEvent
{
    public required Guid AccountId { get; init; }

    public required AccessLevel Access { get; init; }
}
