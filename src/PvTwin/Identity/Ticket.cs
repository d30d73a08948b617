using System.Security.Cryptography;
using Marten;
using PvTwin.Core;

namespace PvTwin.Identity;

/// <summary>
/// A browser's session, or a link that begins one. It stands for a key and ends with it. Like a key it is 256 random bits, of which
/// only the hash is kept, so all nodes honour it and a copy of the database signs nobody in.
/// </summary>
/// <param name="Id">The hash of its secret.</param>
/// <param name="IsDemo">The demo's links work more than once, and its sessions say that all is generated.</param>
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

    internal static readonly TimeSpan SessionTime = TimeSpan.FromDays(90),
        LinkTime = TimeSpan.FromDays(7);

    internal static string NewSecret() => RandomNumberGenerator.GetHexString(64, lowercase: true);

    /// <returns>The path of a link, which takes the place of the key's earlier one.</returns>
    internal static string IssueLink(
        IDocumentSession session,
        Guid accountId,
        string keySha256,
        DateTimeOffset now,
        bool isDemo = false
    )
    {
        var secret = NewSecret();
        var id = ApiKey.Hash(secret);
        session.DeleteWhere<Ticket>(old =>
            old.AccountId == accountId && old.KeySha256 == keySha256 && old.IsLink && !old.IsDemo && old.Id != id
        );
        session.Insert(new Ticket(id, accountId, keySha256, true, now + LinkTime, isDemo));
        return LinkPath + secret;
    }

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
        session.DeleteWhere<Ticket>(old => old.ExpiresAt < now);
        session.Insert(new Ticket(ApiKey.Hash(secret), accountId, keySha256, false, now + SessionTime, isDemo));
        return secret;
    }

    /// <returns>Null if it is unknown, used or expired.</returns>
    internal static async Task<Ticket?> FindAsync(
        IQuerySession session,
        string secret,
        bool isLink,
        DateTimeOffset now,
        CancellationToken cancellation
    ) =>
        await session.LoadAsync<Ticket>(ApiKey.Hash(secret), cancellation) is { } ticket
        && ticket.IsLink == isLink
        && ticket.ExpiresAt > now
            ? ticket
            : null;

    /// <summary>Exchanges this link for a session. Of two requests at once, only one gets it.</summary>
    /// <returns>Null if it has just been used.</returns>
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
