using PvTwin.Access;
using PvTwin.Alerts;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Web.Forms;
using PvTwin.Web.Serving;

namespace PvTwin.Web.Accounts;

public sealed partial class AccountPage
{
    private Form alerts = null!,
        newKey = null!,
        erase = null!;
    private NotificationsView notifications = null!;
    private Page<KeyView> keys = null!;
    private (string Label, string Value, string Hint)? secret;

    public override string Title => Visit.Account!.Name;

    public override string Context => $"{T("Account", "Konto")} · {L.Name(Visit.Caller.Role)}";

    private string OnlyNow => T("It is shown only now.", "Das wird nur jetzt gezeigt.");

    public override Task OpenAsync()
    {
        alerts = new Form(Visit, "alerts", "email webhookUrl language! digest!");
        (newKey, erase) = (
            new Form(Visit, "newKey", "name!"),
            new Form(Visit, "eraseAccount", "confirm! eraseSystems")
        );
        return Task.CompletedTask;
    }

    public override async Task ActAsync(string action)
    {
        var (caller, world, cancellation) = (Visit.Caller, Visit.World, Visit.Cancellation);
        switch (action)
        {
            case "signOut":
                await Visit.SignInAsync(null);
                Done(T("You are signed out.", "Sie sind abgemeldet."), address: "/sign-in");
                break;
            case "link":
                var path = await Visit.WriteAsync(
                    (session, _) =>
                        Task.FromResult(Ticket.IssueLink(session, caller.AccountId, Visit.Ticket!.KeySha256, world.Now))
                );
                secret = (
                    T("Sign-in link", "Anmeldelink"),
                    Visit.Origin + path,
                    T("It works once, within seven days.", "Er gilt einmal, innerhalb von sieben Tagen.")
                );
                break;
            case "calendar":
                var feed = await Visit.WriteAsync(
                    (session, _) => CalendarEndpoints.Open(caller, Visit.Http.Request, session, cancellation)
                );
                secret = (
                    T("Calendar address", "Kalenderadresse"),
                    Visit.Origin + new Uri(feed.Url).AbsolutePath,
                    OnlyNow
                );
                break;
            case "closeCalendar":
                await Visit.WriteAsync((session, _) => CalendarEndpoints.Close(caller, session, cancellation));
                Done(T("The calendar's address no longer works.", "Die Kalenderadresse gilt nicht mehr."));
                break;
            case "newKey":
                var made = await Visit.WriteAsync(
                    (session, _) =>
                        KeyEndpoints.Create(caller, new(newKey.Read<CreateKey>()), session, world, cancellation)
                );
                secret = (T("Your new key", "Ihr neuer Schlüssel"), made.Value!.ApiKey, OnlyNow);
                break;
            case "revoke":
                await Visit.WriteAsync(
                    (session, _) =>
                        KeyEndpoints.Revoke(caller, Visit.Typed("subject") ?? "", session, world, cancellation)
                );
                Done(T("The key is revoked.", "Der Schlüssel ist widerrufen."));
                break;
            case "alerts":
                await SetAlertsAsync();
                break;
            case "eraseAccount":
                var typed = erase.Json();
                erase.Require(
                    typed["confirm"]!.ToString() == Title.Trim(),
                    "confirm",
                    T("This is not the account's name.", "Das ist nicht der Name des Kontos.")
                );
                var query = new EraseAccountQuery(typed.ContainsKey("eraseSystems"));
                await Visit.WriteAsync(
                    (session, bus) => EraseAccountEndpoints.Own(caller, new(query), session, bus, world, cancellation)
                );
                Done(T("The account is erased.", "Das Konto ist gelöscht."), address: "/sign-in");
                break;
        }
    }

    public override async Task LoadAsync()
    {
        notifications = await NotificationEndpoints.Get(Visit.Caller, Visit.Session, Visit.Cancellation);
        alerts.Showing(
            notifications is { Email: null, WebhookUrl: null, HasCalendar: false }
                ? notifications with
                {
                    Language = L.Language,
                }
                : notifications
        );
        keys = await KeyEndpoints.List(
            Visit.Caller,
            new(new PageQuery { Cursor = Visit.Asked("cursor") }),
            Visit.Session,
            Visit.Cancellation
        );
    }

    private async Task SetAlertsAsync()
    {
        var view = await Visit.WriteAndSendAsync(session =>
            NotificationEndpoints.Put(
                Visit.Caller,
                new(alerts.Read<SetNotifications>()),
                session,
                Visit.Service<OutboundHttp>(),
                Visit.Service<Secrets>(),
                Visit.World,
                Visit.Cancellation
            )
        );
        if (view.WebhookSecret is { } signing)
        {
            secret = (T("The webhook's signing secret", "Signaturgeheimnis des Webhooks"), signing, OnlyNow);
        }
        else
        {
            Done(T("Saved.", "Gespeichert."));
        }
    }
}
