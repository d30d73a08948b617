using System.Threading.RateLimiting;
using Microsoft.AspNetCore.RateLimiting;

namespace PvTwin.Core.Http;

/// <summary>Keeps one caller from using up the service. Past a limit the answer is 429.</summary>
internal static class RateLimits
{
    /// <summary>The policy for routes that run a whole simulation or hold a whole file in memory.</summary>
    public const string Heavy = "heavy";

    private const int MaxRunningHeavyRequestsPerCore = 2;
    private const int MaxWaitingHeavyRequests = 200;

    public static void AddRateLimits(this IServiceCollection services, ServiceSettings settings) =>
        services.AddRateLimiter(limits =>
        {
            limits.RejectionStatusCode = StatusCodes.Status429TooManyRequests;
            limits.GlobalLimiter = LimiterForEachCaller(settings.RequestsPerSecond);
            limits.AddConcurrencyLimiter(Heavy, LimitHeavyRoutes);
        });

    private static PartitionedRateLimiter<HttpContext> LimiterForEachCaller(int requestsPerSecond)
    {
        FixedWindowRateLimiterOptions NewWindow(string caller) =>
            new() { PermitLimit = requestsPerSecond, Window = TimeSpan.FromSeconds(1) };

        return PartitionedRateLimiter.Create<HttpContext, string>(context =>
            RateLimitPartition.GetFixedWindowLimiter(CallerOf(context), NewWindow)
        );
    }

    /// <summary>The id of the API key, or without a key the caller's address.</summary>
    private static string CallerOf(HttpContext context) =>
        context.User.Identity?.Name ?? context.Connection.RemoteIpAddress?.ToString() ?? "";

    private static void LimitHeavyRoutes(ConcurrencyLimiterOptions limits)
    {
        limits.PermitLimit = MaxRunningHeavyRequestsPerCore * Environment.ProcessorCount;
        limits.QueueLimit = MaxWaitingHeavyRequests;
    }
}
