using PvTwin.Alerts;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Web.Forms;

namespace PvTwin.Web.Accounts;

public sealed partial class AccountPage
{
    private Form alerts = null!,
        newKey = null!,
        erase = null!;
    private NotificationsView notifications = null!;
    private Page<KeyView> keys = null!;
    private (string Label, string Value, string Hint)? secret;

    public override string Title => Request.Account!.Name;

    public override string Context => $"{T("Account", "Konto")} · {L.Name(Request.Caller.Role)}";

    private string OnlyNow => T("It is shown only now.", "Das wird nur jetzt gezeigt.");

    public override Task OpenAsync()
    {
        alerts = new Form(Request, "alerts", "email webhookUrl language! digest!");
        (newKey, erase) = (
            new Form(Request, "newKey", "name!"),
            new Form(Request, "eraseAccount", "confirm! eraseSystems")
        );
        return Task.CompletedTask;
    }

    public override async Task ActAsync(string action)
    {
        var caller = Request.Caller;
        switch (action)
        {
            case "signOut":
                await Request.SignInAsync(null);
                Done(T("You are signed out.", "Sie sind abgemeldet."), address: "/sign-in");
                break;
            case "link":
                var path = await Request.WriteAsync(context =>
                    Task.FromResult(SignIns.IssueLink(caller.AccountId, Request.Ticket!.KeySha256, context))
                );
                secret = (
                    T("Sign-in link", "Anmeldelink"),
                    Request.Origin + path,
                    T("It works once, within seven days.", "Er gilt einmal, innerhalb von sieben Tagen.")
                );
                break;
            case "calendar":
                var feed = await Request.WriteAsync(context =>
                    CalendarOperations.OpenAsync(caller, Request.Origin, context)
                );
                secret = (T("Calendar address", "Kalenderadresse"), feed.Url, OnlyNow);
                break;
            case "closeCalendar":
                await Request.WriteAsync(context => CalendarOperations.CloseAsync(caller, context));
                Done(T("The calendar's address no longer works.", "Die Kalenderadresse gilt nicht mehr."));
                break;
            case "newKey":
                var made = await Request.WriteAsync(context =>
                    KeyOperations.CreateAsync(caller, newKey.Read<CreateKey>(), context)
                );
                secret = (T("Your new key", "Ihr neuer Schlüssel"), made.ApiKey, OnlyNow);
                break;
            case "revoke":
                await Request.WriteAsync(context =>
                    KeyOperations.RevokeAsync(caller, Request.Typed("subject") ?? "", context)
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
                var erasesSystems = typed.ContainsKey("eraseSystems");
                await Request.WriteAsync(context =>
                    EraseAccount.RunAsync(caller.AccountId.ToString(), erasesSystems, context)
                );
                Done(T("The account is erased.", "Das Konto ist gelöscht."), address: "/sign-in");
                break;
        }
    }

    public override async Task LoadAsync()
    {
        notifications = await NotificationOperations.GetAsync(Request.Caller, Request.Context);
        alerts.Showing(
            notifications is { Email: null, WebhookUrl: null, HasCalendar: false }
                ? notifications with
                {
                    Language = L.Language,
                }
                : notifications
        );
        keys = await KeyOperations.ListAsync(
            Request.Caller,
            new PageQuery { Cursor = Request.Asked("cursor") },
            Request.Context
        );
    }

    private async Task SetAlertsAsync()
    {
        var view = await Request.WriteAsync(context =>
            NotificationOperations.SetAsync(Request.Caller, alerts.Read<SetNotifications>(), context)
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
