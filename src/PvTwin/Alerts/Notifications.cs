using System.Security.Cryptography;
using Marten;
using MimeKit;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Formats.Words;
using PvTwin.Identity;
using PvTwin.Model;
using PvTwin.Model.Twin.Alerts;
using Wolverine.Http;

namespace PvTwin.Alerts;

/// <summary>How an account hears of its alerts.</summary>
/// <param name="Id">The account's.</param>
/// <param name="CalendarSha256">The hash of the secret in the calendar's address.</param>
public sealed record Notifications(
    Guid Id,
    Language Language = Language.En,
    string? Email = null,
    string? WebhookUrl = null,
    string? SealedWebhookSecret = null,
    string? CalendarSha256 = null
)
{
    /// <summary>Null until the account has chosen or has set an address.</summary>
    public Digest? Digest { get; init; }

    internal Digest DigestFor(Role role) =>
        Digest ?? (role == Role.Installer ? Alerts.Digest.Daily : Alerts.Digest.Off);

    internal static async Task<Notifications> OfAsync(Guid accountId, OperationContext context) =>
        await context.Session.LoadAsync<Notifications>(accountId, context.Cancellation) ?? new Notifications(accountId);

    internal string? Address(DeliveryChannel channel) => channel == DeliveryChannel.Mail ? Email : WebhookUrl;

    internal IEnumerable<DeliveryChannel> Channels() =>
        Enum.GetValues<DeliveryChannel>().Where(channel => Address(channel) is not null);
}

/// <summary>All settings at once: a channel that is left out is switched off.</summary>
/// <param name="Digest">Left out, as before; at first <c>daily</c> for an installer and <c>off</c> for others.</param>
public sealed record SetNotifications(
    Language? Language = null,
    string? Email = null,
    string? WebhookUrl = null,
    Digest? Digest = null
);

/// <param name="WebhookSecret">Shown only when the webhook's address is set or changed.</param>
/// <param name="FailingDeliveries">Those that have failed for good, or whose last attempt did.</param>
public sealed record NotificationsView(
    Language Language,
    string? Email,
    string? WebhookUrl,
    string? WebhookSecret,
    bool HasCalendar,
    int FailingDeliveries,
    Digest Digest
);

[Tags("Alerts")]
public static class NotificationEndpoints
{
    [WolverineGet(
        "/v1/account/notifications",
        OperationId = "getNotifications",
        Summary = "How the account hears of its alerts"
    )]
    public static Task<NotificationsView> Get(Caller caller, OperationContext context) =>
        NotificationOperations.GetAsync(caller, context);

    [WolverinePut(
        "/v1/account/notifications",
        OperationId = "setNotifications",
        Summary = "Set the language, the mail address, the digest and the webhook"
    )]
    public static Task<NotificationsView> Put(Caller caller, Body<SetNotifications> body, OperationContext context) =>
        NotificationOperations.SetAsync(caller, body.Value, context);

    [WolverineGet(
        "/v1/account/deliveries",
        OperationId = "listDeliveries",
        Summary = "Mails and webhook calls, the latest first, with their failures"
    )]
    public static Task<Page<Delivery>> Deliveries(Caller caller, Query<PageQuery> query, OperationContext context) =>
        NotificationOperations.ListDeliveriesAsync(caller, query.Value, context);
}

internal static class NotificationOperations
{
    public static async Task<NotificationsView> GetAsync(Caller caller, OperationContext context) =>
        await ViewAsync(await Notifications.OfAsync(caller.AccountId, context), caller, null, context);

    public static async Task<NotificationsView> SetAsync(
        Caller caller,
        SetNotifications command,
        OperationContext context
    )
    {
        var (wish, before) = (command, await Notifications.OfAsync(caller.AccountId, context));
        Require.Text(wish.Email, 254, "email");
        Require.That(
            wish.Email is null
                || (
                    MailboxAddress.TryParse(wish.Email, out var mailbox)
                    && mailbox.Address == wish.Email
                    && mailbox.Domain.Length > 0
                ),
            "email",
            "must be one plain address, such as me@example.org."
        );
        Require.That(
            wish.Email is null || context.Settings.Of<AlertSettings>().Mail is not null,
            "email",
            "this service sends no mail. The operator can set PVTWIN_SMTP_URL."
        );
        var url = wish.WebhookUrl is null ? null : context.Outbound.Check(wish.WebhookUrl, "webhookUrl").AbsoluteUri;
        var newSecret =
            url is null || url == before.WebhookUrl
                ? null
                : Webhook.SecretPrefix + Convert.ToBase64String(RandomNumberGenerator.GetBytes(32));
        var after = before with
        {
            Language = wish.Language ?? before.Language,
            Email = wish.Email,
            Digest = wish.Digest ?? before.DigestFor(caller.Role),
            WebhookUrl = url,
            SealedWebhookSecret =
                url is null ? null
                : newSecret is null ? before.SealedWebhookSecret
                : context.Secrets.Seal(newSecret, before.Id),
        };
        context.Session.Store(after);

        // A new address is told of what is open now, which would otherwise reach it only at the next stage.
        var fresh = after.Channels().Where(channel => after.Address(channel) != before.Address(channel)).ToList();

        foreach (var system in fresh.Count == 0 ? [] : await StandingAlerts.OfAsync(caller.AccountId, context))
        {
            var open = system with { Alerts = [.. system.Alerts.Where(alert => alert.State == AlertState.Open)] };
            await context.SendAllAsync(Delivery.Queue(after, fresh, open, context));
        }

        return await ViewAsync(after, caller, newSecret, context);
    }

    public static async Task<Page<Delivery>> ListDeliveriesAsync(
        Caller caller,
        PageQuery query,
        OperationContext context
    ) =>
        await query.FetchAsync(
            context
                .Session.Query<Delivery>()
                .Where(delivery => delivery.AccountId == caller.AccountId)
                .OrderByDescending(delivery => delivery.CreatedAt)
                .ThenBy(delivery => delivery.Id),
            delivery => delivery,
            context.Cancellation
        );

    private static async Task<NotificationsView> ViewAsync(
        Notifications set,
        Caller caller,
        string? secret,
        OperationContext context
    ) =>
        new(
            set.Language,
            set.Email,
            set.WebhookUrl,
            secret,
            set.CalendarSha256 is not null,
            await context
                .Session.Query<Delivery>()
                .CountAsync(
                    delivery => delivery.AccountId == set.Id && delivery.LastError != null,
                    context.Cancellation
                ),
            set.DigestFor(caller.Role)
        );
}
