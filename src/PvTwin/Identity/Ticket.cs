using System.Security.Cryptography;
using Marten;
using PvTwin.Core;

namespace PvTwin.Identity;

/// <summary>
/// A browser's session, or a link that begins one. It stands for an API key, and ends with it. Its secret is 256
/// random bits, of which only the hash is stored: all nodes honour it, and a copy of the database signs nobody in.
/// </summary>
/// <param name="Id">The hash of its secret.</param>
/// <param name="KeySha256">The hash of the key that it stands for.</param>
/// <param name="IsDemo">The demo's links work more than once, and its sessions say that all data is generated.</param>
public sealed record Ticket(
    string Id,
    Guid AccountId,
    string KeySha256,
    bool IsLink,
    DateTimeOffset ExpiresAt,
    bool IsDemo
)
{
    internal const string LinkPath = "/sign-in/";

    internal static readonly TimeSpan SessionTime = TimeSpan.FromDays(90);
    internal static readonly TimeSpan LinkTime = TimeSpan.FromDays(7);

    private const int SecretHexDigits = 64;

    internal static string NewSecret() => RandomNumberGenerator.GetHexString(SecretHexDigits, lowercase: true);

    /// <summary>Stores a link, which takes the place of the key's earlier one.</summary>
    /// <returns>The link's path.</returns>
    internal static string IssueLink(
        IDocumentSession session,
        Guid accountId,
        string keySha256,
        DateTimeOffset now,
        bool isDemo = false
    )
    {
        var secret = NewSecret();
        var link = new Ticket(ApiKey.Hash(secret), accountId, keySha256, IsLink: true, now + LinkTime, isDemo);

        session.DeleteWhere<Ticket>(old =>
            old.AccountId == accountId && old.KeySha256 == keySha256 && old.IsLink && !old.IsDemo && old.Id != link.Id
        );
        session.Insert(link);
        return LinkPath + secret;
    }

    /// <summary>Stores a browser's session, and clears away all expired tickets.</summary>
    /// <returns>The secret for the browser's cookie.</returns>
    internal static string IssueSession(
        IDocumentSession session,
        Guid accountId,
        string keySha256,
        DateTimeOffset now,
        bool isDemo = false
    )
    {
        var secret = NewSecret();
        var ticket = new Ticket(ApiKey.Hash(secret), accountId, keySha256, IsLink: false, now + SessionTime, isDemo);

        session.DeleteWhere<Ticket>(old => old.ExpiresAt < now);
        session.Insert(ticket);
        return secret;
    }

    /// <param name="isLink">Whether a link is wanted, or a session. A ticket of the other kind is not found.</param>
    /// <returns>Null if it is unknown, used or expired.</returns>
    internal static async Task<Ticket?> FindAsync(
        IQuerySession session,
        string secret,
        bool isLink,
        DateTimeOffset now,
        CancellationToken cancellation
    )
    {
        var ticket = await session.LoadAsync<Ticket>(ApiKey.Hash(secret), cancellation);
        var isValid = ticket is not null && ticket.IsLink == isLink && ticket.ExpiresAt > now;
        return isValid ? ticket : null;
    }

    /// <summary>Exchanges this link for a session. Of two requests at once, only one gets it.</summary>
    /// <returns>The secret for the browser's cookie; null if the link has just been used.</returns>
    internal async Task<string?> RedeemAsync(
        IDocumentSession session,
        DateTimeOffset now,
        CancellationToken cancellation
    )
    {
        await session.TakeAdvisoryLockAsync(AccountId, cancellation);
        if (!await session.CheckExistsAsync<Ticket>(Id, cancellation))
        {
            return null;
        }

        if (!IsDemo)
        {
            session.Delete(this);
        }

        return IssueSession(session, AccountId, KeySha256, now, IsDemo);
    }
}
