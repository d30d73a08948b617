using PvTwin.Core;
using PvTwin.Identity;

namespace PvTwin.Sharing;

/// <summary>What the account that hands a system over may still do with it.</summary>
public enum KeptAccess
{
    None,
    Read,
    Manage,
}

/// <summary>The offer of a system to whoever has the token. A system has one at most.</summary>
/// <param name="Id">The id of the system.</param>
/// <param name="Sha256">The hash of the token.</param>
public sealed record Invitation(
    Guid Id,
    Guid FromAccountId,
    string Sha256,
    KeptAccess KeptAccess,
    DateTimeOffset ExpiresAt
)
{
    private const int ValidDays = 30;

    /// <summary>Stores an invitation, in place of the system's earlier one.</summary>
    /// <param name="keptAccess">Null for the default of the caller's role.</param>
    internal static InvitationCreated Issue(
        Guid systemId,
        Caller from,
        KeptAccess? keptAccess,
        OperationContext context
    )
    {
        var token = ApiKey.NewSecret();
        var kept = keptAccess ?? DefaultKeptBy(from.Role);
        var expiresAt = context.Now.AddDays(ValidDays);

        context.Session.Store(new Invitation(systemId, from.AccountId, ApiKey.Hash(token), kept, expiresAt));
        return new InvitationCreated(token, kept, expiresAt);
    }

    private static KeptAccess DefaultKeptBy(Role role) => role == Role.Installer ? KeptAccess.Manage : KeptAccess.None;
}
