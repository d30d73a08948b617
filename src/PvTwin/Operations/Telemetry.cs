using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using PvTwin.Core;

namespace PvTwin.Operations;

/// <summary>Metrics and traces for an OpenTelemetry collector. Nothing is gathered or sent unless the operator names one.</summary>
internal static class Telemetry
{
    public static void AddTelemetry(this IServiceCollection services)
    {
        if (EnvironmentVariables.Read("OTEL_EXPORTER_OTLP_ENDPOINT") is null)
        {
            return;
        }

        services.AddHostedService<StatusGauges>();
        services
            .AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("pvtwin").AddEnvironmentVariableDetector())
            .WithMetrics(metrics =>
                metrics.AddMeter(
                    StatusGauges.MeterName,
                    "Wolverine*",
                    "Npgsql",
                    "System.Runtime",
                    "Microsoft.AspNetCore.Hosting"
                )
            )
            .WithTracing(traces =>
                traces
                    .AddSource("Wolverine")
                    .AddAspNetCoreInstrumentation(requests =>
                    {
                        requests.Filter = context => !context.Request.Path.StartsWithSegments("/health");

                        // The addresses of calendars and sign-in links are secrets, so only the route's pattern is kept.
                        requests.EnrichWithHttpRequest = (activity, _) =>
                            activity.SetTag("url.path", null).SetTag("url.query", null);
                    })
            )
            .UseOtlpExporter();
    }
}
