using System.Threading.RateLimiting;
using Microsoft.AspNetCore.RateLimiting;

namespace PvTwin.Core.Http;

/// <summary>Keeps one caller from using up the service. Past a limit the answer is 429.</summary>
internal static class RateLimits
{
    /// <summary>For routes that run a whole simulation or hold a whole file in memory.</summary>
    public const string Heavy = "heavy";

    private const int MaxWaitingHeavy = 200;

    public static void AddRateLimits(this IServiceCollection services, ServiceSettings settings) =>
        services.AddRateLimiter(limits =>
        {
            limits.RejectionStatusCode = StatusCodes.Status429TooManyRequests;
            limits.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(context =>
                RateLimitPartition.GetFixedWindowLimiter(
                    context.User.Identity?.Name ?? context.Connection.RemoteIpAddress?.ToString() ?? "",
                    _ => new FixedWindowRateLimiterOptions
                    {
                        PermitLimit = settings.RequestsPerSecond,
                        Window = TimeSpan.FromSeconds(1),
                    }
                )
            );
            limits.AddConcurrencyLimiter(Heavy, heavy =>
                (heavy.PermitLimit, heavy.QueueLimit) = (2 * Environment.ProcessorCount, MaxWaitingHeavy)
            );
        });
}
