using Marten;
using PvTwin.Access;
using PvTwin.Web.Forms;
using PvTwin.Web.Serving;

namespace PvTwin.Web.Accounts;

/// <summary>Opening a link only shows whose it is, as mail scanners open links too. The button uses it up.</summary>
public sealed partial class SignInPage
{
    private Form byKey = null!;
    private Ticket? link;
    private Account? holder;

    public override bool IsPublic => true;

    public override bool IsNarrow => true;

    public override string Title => T("Welcome to PvTwin", "Willkommen bei PvTwin");

    public override string Lead =>
        T(
            "What your solar system has earned, when it pays off, and what to do next.",
            "Was Ihre Solaranlage erwirtschaftet hat, wann sie sich bezahlt macht und was als Nächstes zu tun ist."
        );

    private string? Token => Visit.Http.GetRouteValue("token") as string;

    private IDocumentStore Store => Visit.Service<IDocumentStore>();

    public override async Task OpenAsync()
    {
        byKey = new Form(Visit, "key", "key!");
        link = Token is null
            ? null
            : await Ticket.FindAsync(Visit.Session, Token, isLink: true, Visit.World.Now, Visit.Cancellation);
        if (
            link is not null
            && await Principals.ForHashAsync(Store, link.KeySha256, Visit.World.Now, Visit.Cancellation) is not null
        )
        {
            holder = await Visit.Session.LoadAsync<Account>(link.AccountId, Visit.Cancellation);
        }
    }

    public override async Task ActAsync(string action)
    {
        var sessionSecret =
            byKey.IsSent ? await WithKeyAsync()
            : holder is null ? null
            : await Visit.WriteAsync((session, _) => link!.RedeemAsync(session, Visit.World.Now, Visit.Cancellation));
        holder = null;
        if (sessionSecret is not null)
        {
            await Visit.SignInAsync(sessionSecret);
            Answer = Results.LocalRedirect(BrowserCookies.OwnAddress(Visit.Asked("back")));
        }
    }

    private async Task<string> WithKeyAsync()
    {
        var hash = ApiKey.Hash(byKey.Json()["key"]!.ToString());
        var principal = await Principals.ForHashAsync(Store, hash, Visit.World.Now, Visit.Cancellation);
        byKey.Require(
            principal is not null,
            "key",
            T("This key is unknown, revoked or expired.", "Dieser Schlüssel ist unbekannt, widerrufen oder abgelaufen.")
        );
        byKey.Require(
            !PushKeys.IsPushKey(principal!),
            "key",
            T(
                "This is a logger's key. It can only send readings.",
                "Das ist der Schlüssel eines Datenloggers. Er kann nur Messwerte senden."
            )
        );
        return await Visit.WriteAsync(
            (session, _) =>
                Task.FromResult(Ticket.IssueSession(session, Caller.Of(principal!).AccountId, hash, Visit.World.Now))
        );
    }
}
