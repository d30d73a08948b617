using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Model.Twin.Forecasts;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Outlooks;

[Tags("Outlooks")]
[EnableRateLimiting(RateLimits.Heavy)]
public static class GetPlanAndActualEndpoint
{
    [WolverineGet(
        "/v1/systems/{id}/plan-and-actual",
        OperationId = "getPlanAndActual",
        Summary = "Today's outlook against the first, by cause"
    )]
    public static Task<PlanAndActual> Compare(Readable target, Query<OutlookQuery> query, OperationContext context) =>
        GetPlanAndActual.RunAsync(target, query.Value, context);
}

/// <summary>Compares a system's outlook with its first one, and splits the difference by cause.</summary>
internal static class GetPlanAndActual
{
    public static async Task<PlanAndActual> RunAsync(Readable target, OutlookQuery query, OperationContext context) =>
        PlanAndActual.Of(await query.ProjectAsync(target, context));
}
