using System.Diagnostics;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using PvTwin.Core;

namespace PvTwin.Operations;

/// <summary>
/// Metrics and traces for an OpenTelemetry collector. Nothing is gathered or sent unless the operator names one.
/// </summary>
internal static class Telemetry
{
    private const string CollectorVariable = "OTEL_EXPORTER_OTLP_ENDPOINT";

    private static readonly string[] MeterNames =
    [
        StatusGauges.MeterName,
        "Wolverine*",
        "Npgsql",
        "System.Runtime",
        "Microsoft.AspNetCore.Hosting",
    ];

    public static void AddTelemetry(this IServiceCollection services)
    {
        if (EnvironmentVariables.Read(CollectorVariable) is null)
        {
            return;
        }

        services.AddHostedService<StatusGauges>();
        services
            .AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("pvtwin").AddEnvironmentVariableDetector())
            .WithMetrics(metrics => metrics.AddMeter(MeterNames))
            .WithTracing(ConfigureTraces)
            .UseOtlpExporter();
    }

    private static void ConfigureTraces(TracerProviderBuilder traces)
    {
        traces.AddSource("Wolverine");
        traces.AddAspNetCoreInstrumentation(requests =>
        {
            requests.Filter = context => !context.Request.Path.StartsWithSegments(HealthRoutes.Prefix);
            requests.EnrichWithHttpRequest = (activity, _) => RemoveAddress(activity);
        });
    }

    /// <summary>The addresses of calendars and sign-in links are secrets, so only a route's pattern is kept.</summary>
    private static void RemoveAddress(Activity activity)
    {
        activity.SetTag("url.path", value: null);
        activity.SetTag("url.query", value: null);
    }
}
