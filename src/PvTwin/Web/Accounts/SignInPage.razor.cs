using PvTwin.Identity;
using PvTwin.Web.Forms;
using PvTwin.Web.Requests;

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

    private string? Token => Request.Http.GetRouteValue("token") as string;

    public override async Task OpenAsync()
    {
        byKey = new Form(Request, "key", "key!");
        var signIn = Token is null ? null : await SignIns.FindAsync(Token, isLink: true, Request.Context);
        link = signIn?.Ticket;
        holder = signIn?.Account;
    }

    public override async Task ActAsync(string action)
    {
        var sessionSecret =
            byKey.IsSent ? await WithKeyAsync()
            : holder is null ? null
            : await Request.WriteAsync(context => SignIns.RedeemAsync(link!, context));
        holder = null;
        if (sessionSecret is not null)
        {
            await Request.SignInAsync(sessionSecret);
            Answer = Results.LocalRedirect(BrowserCookies.OwnAddress(Request.Asked("back")));
        }
    }

    private async Task<string> WithKeyAsync()
    {
        var hash = ApiKey.Hash(byKey.Json()["key"]!.ToString());
        var principal = await SignIns.FindPrincipalAsync(hash, Request.Context);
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
        return await Request.WriteAsync(context =>
            Task.FromResult(SignIns.Begin(Caller.Of(principal!).AccountId, hash, context))
        );
    }
}
