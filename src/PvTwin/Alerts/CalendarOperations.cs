using Marten;
using PvTwin.Core;
using PvTwin.Identity;

namespace PvTwin.Alerts;

/// <param name="Url">Whoever has it can read the account's alerts. It is shown only here.</param>
public sealed record CalendarAddress(string Url);

/// <summary>An account's calendar. Calendar apps send no key, so its address holds a secret.</summary>
internal static class CalendarOperations
{
    /// <param name="origin">The service's address as the caller sees it.</param>
    public static async Task<CalendarAddress> OpenAsync(Caller caller, string origin, OperationContext context)
    {
        var secret = ApiKey.NewSecret();
        var notifications = await Notifications.OfAsync(caller.AccountId, context);
        context.Session.Store(notifications with { CalendarSha256 = ApiKey.Hash(secret) });
        return new CalendarAddress($"{origin}/calendar/{secret}/alerts.ics");
    }

    public static async Task CloseAsync(Caller caller, OperationContext context)
    {
        var notifications = await Notifications.OfAsync(caller.AccountId, context);
        context.Session.Store(notifications with { CalendarSha256 = null });
    }

    /// <returns>The text of an iCalendar file.</returns>
    public static async Task<string> ReadAsync(string secret, OperationContext context)
    {
        var hash = ApiKey.Hash(secret);
        var reader = await context
            .Session.Query<Notifications>()
            .FirstOrDefaultAsync(notifications => notifications.CalendarSha256 == hash, context.Cancellation);
        Refusal.Unless(reader is not null, StatusCodes.Status404NotFound, NotificationMessages.UnknownCalendar());

        var systems = await StandingAlerts.OfAsync(reader.Id, context);
        return CalendarFeed.Write(systems, reader.Language);
    }
}
