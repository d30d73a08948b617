using System.Text;
using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;
using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using PvTwin.Core;
using PvTwin.Identity;
using PvTwin.Model.Twin.Alerts;
using Wolverine.Http;

namespace PvTwin.Alerts;

/// <param name="Url">Whoever has it can read the account's alerts. It is shown only here.</param>
public sealed record CalendarAddress(string Url);

[Tags("Alerts")]
public static class CalendarEndpoints
{
    private const string MediaType = "text/calendar";

    [WolverinePost(
        "/v1/account/calendar",
        OperationId = "openCalendar",
        Summary = "Make an address for the calendar feed, in place of any earlier one"
    )]
    public static Task<CalendarAddress> Open(Caller caller, HttpRequest request, OperationContext context) =>
        CalendarOperations.OpenAsync(caller, $"{request.Scheme}://{request.Host}{request.PathBase}", context);

    [WolverineDelete("/v1/account/calendar", OperationId = "closeCalendar", Summary = "Revoke the calendar's address")]
    public static Task Close(Caller caller, OperationContext context) => CalendarOperations.CloseAsync(caller, context);

    [WolverineGet(
        "/calendar/{secret}/alerts.ics",
        OperationId = "getCalendar",
        Summary = "The deadlines of the standing alerts"
    )]
    [ProducesResponseType<string>(StatusCodes.Status200OK, MediaType)]
    [AllowAnonymous]
    public static async Task<IResult> Feed(string secret, OperationContext context)
    {
        var hash = ApiKey.Hash(secret);
        var account = await context
            .Session.Query<Notifications>()
            .FirstOrDefaultAsync(set => set.CalendarSha256 == hash, context.Cancellation);
        Refusal.Unless(
            account is not null,
            StatusCodes.Status404NotFound,
            "This calendar address is unknown, or was revoked."
        );
        var calendar = new Calendar();
        calendar.AddProperty("X-WR-CALNAME", "PvTwin");
        foreach (var (systemId, systemName, alerts) in await StandingAlerts.OfAsync(account.Id, context))
        {
            // What is due at once stays on the day it was raised. A later stage of the same deadline updates its entry.
            calendar.Events.AddRange(
                alerts
                    .Select(alert =>
                        (
                            Alert: alert,
                            On: alert.DueOn > alert.RaisedOn && alert.Stage == AlertStage.Reached
                                ? alert.RaisedOn
                                : alert.DueOn
                        )
                    )
                    .Select(entry => new CalendarEvent
                    {
                        Uid = $"{systemId}-{entry.Alert.Kind}-{entry.On:O}@pvtwin",
                        Start = new CalDateTime(entry.On),
                        End = new CalDateTime(entry.On.AddDays(1)),
                        Summary = AlertWords.Title(entry.Alert, systemName, account.Language),
                        Description = AlertWords.Text(entry.Alert, account.Language),
                    })
            );
        }

        return Results.Text(new CalendarSerializer().SerializeToString(calendar), MediaType, Encoding.UTF8);
    }
}

internal static class CalendarOperations
{
    public static async Task<CalendarAddress> OpenAsync(Caller caller, string origin, OperationContext context)
    {
        var secret = ApiKey.NewSecret();
        context.Session.Store(
            await Notifications.OfAsync(caller.AccountId, context) with
            {
                CalendarSha256 = ApiKey.Hash(secret),
            }
        );
        return new CalendarAddress($"{origin}/calendar/{secret}/alerts.ics");
    }

    public static async Task CloseAsync(Caller caller, OperationContext context) =>
        context.Session.Store(await Notifications.OfAsync(caller.AccountId, context) with { CalendarSha256 = null });
}
