using System.Diagnostics.Metrics;
using PvTwin.Core;

namespace PvTwin.Operations;

/// <summary>The <see cref="ServiceStatus"/> as metrics. While the database is down they are absent rather than old.</summary>
internal sealed class StatusGauges(
    IMeterFactory meters,
    OperationContexts contexts,
    TimeProvider clock,
    ServiceSettings settings
) : BackgroundService
{
    public const string MeterName = "PvTwin";

    private ServiceStatus? latest;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        Gauge("pvtwin.systems", "{system}", status => status.Systems);
        Gauge("pvtwin.systems.behind", "{system}", status => status.SystemsBehind);
        Gauge("pvtwin.systems.failing", "{system}", status => status.SystemsFailing);
        Gauge("pvtwin.projection.lag", "s", status => status.ProjectionLagSeconds);
        Gauge("pvtwin.messages.queued", "{message}", status => status.QueuedMessages);
        Gauge("pvtwin.messages.dead", "{message}", status => status.DeadMessages);
        Gauge("pvtwin.nightly_run.age", "s", status => (clock.GetUtcNow() - status.LastNightlyRunAt)?.TotalSeconds);
        using var timer = new PeriodicTimer(settings.SchedulerPollTime);
        do
        {
            try
            {
                latest = await contexts.CommitAsync(StatusOperations.GetAsync, stoppingToken);
            }
            catch (Exception) when (!stoppingToken.IsCancellationRequested)
            {
                // A metric is not worth stopping the service for.
                latest = null;
            }
        } while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    private void Gauge(string name, string unit, Func<ServiceStatus, double?> read) =>
        meters
            .Create(MeterName)
            .CreateObservableGauge(
                name,
                IEnumerable<Measurement<double>> () =>
                    latest is { } status && read(status) is { } value ? [new(value)] : [],
                unit
            );
}
