using System.Text;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using PvTwin.Core;
using PvTwin.Identity;
using Wolverine.Http;

namespace PvTwin.Alerts;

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
        CalendarOperations.OpenAsync(caller, origin: $"{request.Scheme}://{request.Host}{request.PathBase}", context);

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
        var calendar = await CalendarOperations.ReadAsync(secret, context);
        return Results.Text(calendar, MediaType, Encoding.UTF8);
    }
}
