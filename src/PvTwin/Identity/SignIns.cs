using System.Security.Claims;
using PvTwin.Core;

namespace PvTwin.Identity;

/// <summary>A valid ticket, and the account that it stands for.</summary>
internal sealed record SignIn(Ticket Ticket, Caller Caller, Account Account);

/// <summary>Begins, finds and ends browsers' sessions, and the links that lead to one.</summary>
internal static class SignIns
{
    /// <returns>Null if the ticket is unknown, used or expired, or if its key has ended.</returns>
    public static async Task<SignIn?> FindAsync(string secret, bool isLink, OperationContext context)
    {
        var ticket = await Ticket.FindAsync(context.Session, secret, isLink, context.Now, context.Cancellation);
        if (ticket is null)
        {
            return null;
        }

        if (await FindPrincipalAsync(ticket.KeySha256, context) is not { } principal)
        {
            return null;
        }

        var caller = Caller.Of(principal);
        return new SignIn(ticket, caller, await AccountOperations.GetAsync(caller, context));
    }

    /// <returns>Null if the key is unknown, revoked or expired.</returns>
    public static async Task<ClaimsPrincipal?> FindPrincipalAsync(string keySha256, OperationContext context)
    {
        var holder = await context.Service<Principals>().FindAsync(keySha256, documentId: null, context.Cancellation);
        return holder?.Principal;
    }

    /// <returns>The path of the link.</returns>
    public static string IssueLink(Guid accountId, string keySha256, OperationContext context) =>
        Ticket.IssueLink(context.Session, accountId, keySha256, context.Now);

    /// <returns>The secret for the browser's cookie.</returns>
    public static string Begin(Guid accountId, string keySha256, OperationContext context) =>
        Ticket.IssueSession(context.Session, accountId, keySha256, context.Now);

    /// <returns>The secret for the browser's cookie; null if the link has just been used.</returns>
    public static Task<string?> RedeemAsync(Ticket link, OperationContext context) =>
        link.RedeemAsync(context.Session, context.Now, context.Cancellation);

    public static Task EndAsync(Ticket ticket, OperationContext context)
    {
        context.Session.Delete(ticket);
        return Task.CompletedTask;
    }
}
