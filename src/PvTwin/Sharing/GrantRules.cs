using PvTwin.Model;
using PvTwin.Model.Twin.Facts;
using PvTwin.Streams;

namespace PvTwin.Sharing;

/// <summary>Decides grants and revocations. Consent to research is a grant like any other.</summary>
internal static class GrantRules
{
    public const int MaxGrantsInForce = 50;
    public const int MaxGrantsEver = 1000;

    public static Decision Grant(GrantAccess command, SystemRecord system, DateOnly today)
    {
        Require.That(command.AccountId != system.OwnerId, "accountId", GrantMessages.OwnAccount());

        var inForce = system.Grants();
        var replaced = inForce.FirstOrDefault(grant => IsReplacedBy(command, grant));
        if (replaced?.Access == command.Access)
        {
            return Decision.NoChange(GrantMessages.AlreadyGranted());
        }

        var grantsEver = system.Facts().Standing<AccessGranted>().Count();
        Require.That(
            replaced is not null || inForce.Count < MaxGrantsInForce,
            "accountId",
            GrantMessages.TooManyStanding()
        );
        Require.That(grantsEver < MaxGrantsEver, "accountId", GrantMessages.TooManyEver());

        var granted = new AccessGranted
        {
            EffectiveOn = today,
            AccountId = command.AccountId,
            Access = command.Access,
        };
        return replaced is null ? Decision.Append(granted) : Decision.Append(replaced.RevokedOn(today), granted);
    }

    /// <param name="onlyAccess">The one level to revoke; null for all that the account was granted.</param>
    public static Decision Revoke(Guid holderId, AccessLevel? onlyAccess, SystemRecord system, DateOnly today)
    {
        var ended = system
            .Grants()
            .Where(grant => grant.AccountId == holderId && (onlyAccess is null || grant.Access == onlyAccess));
        return Decision.Append(ended.Select(grant => grant.RevokedOn(today)));
    }

    /// <summary>
    /// Whether the new grant replaces this one. Read and manage replace each other; research is granted apart.
    /// </summary>
    private static bool IsReplacedBy(GrantAccess command, AccessGranted grant) =>
        grant.AccountId == command.AccountId
        && (grant.Access == AccessLevel.Research) == (command.Access == AccessLevel.Research);
}
