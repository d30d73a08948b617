using PvTwin.Model;
using PvTwin.Model.Twin.Facts;
using PvTwin.Streams;

namespace PvTwin.Sharing;

/// <summary>Decides grants and revocations. Consent to research is a grant like any other.</summary>
internal static class GrantRules
{
    public const int MaxStanding = 50;
    public const int MaxEver = 1000;

    public static Decision Grant(GrantAccess command, SystemRecord system, DateOnly today)
    {
        Require.That(command.AccountId != system.OwnerId, "accountId", GrantMessages.OwnAccount());

        var standing = system.Grants();
        var replaced = standing.FirstOrDefault(grant => IsReplacedBy(command, grant));
        if (replaced?.Access == command.Access)
        {
            return Decision.NoChange(GrantMessages.AlreadyGranted());
        }

        var grantsEver = system.Facts().Standing<AccessGranted>().Count();
        Require.That(
            replaced is not null || standing.Count < MaxStanding,
            "accountId",
            GrantMessages.TooManyStanding()
        );
        Require.That(grantsEver < MaxEver, "accountId", GrantMessages.TooManyEver());

        var granted = new AccessGranted
        {
            EffectiveOn = today,
            AccountId = command.AccountId,
            Access = command.Access,
        };
        return replaced is null ? Decision.Append(granted) : Decision.Append(replaced.RevokedOn(today), granted);
    }

    /// <param name="only">Null for all that the account was granted.</param>
    public static Decision Revoke(Guid holderId, AccessLevel? only, SystemRecord system, DateOnly today)
    {
        var ended = system
            .Grants()
            .Where(grant => grant.AccountId == holderId && (only is null || grant.Access == only));
        return Decision.Append(ended.Select(grant => grant.RevokedOn(today)));
    }

    /// <summary>Read and manage take each other's place. Research stands beside them.</summary>
    private static bool IsReplacedBy(GrantAccess command, AccessGranted grant) =>
        grant.AccountId == command.AccountId
        && (grant.Access == AccessLevel.Research) == (command.Access == AccessLevel.Research);
}
