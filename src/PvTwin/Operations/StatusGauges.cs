using System.Diagnostics.Metrics;
using PvTwin.Core;

namespace PvTwin.Operations;

/// <summary>
/// Publishes the <see cref="ServiceStatus"/> as metrics. While the database is down, they are absent rather than old.
/// </summary>
internal sealed class StatusGauges(
    IMeterFactory meters,
    OperationContexts contexts,
    TimeProvider clock,
    ServiceSettings settings
) : BackgroundService
{
    public const string MeterName = "PvTwin";

    // The units, as OpenTelemetry writes them.
    private const string Systems = "{system}";
    private const string Messages = "{message}";
    private const string Seconds = "s";

    private ServiceStatus? latest;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        AddGauges();

        using var timer = new PeriodicTimer(settings.SchedulerPollTime);
        do
        {
            latest = await TryReadStatusAsync(stoppingToken);
        } while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    private void AddGauges()
    {
        AddGauge("pvtwin.systems", Systems, status => status.Systems);
        AddGauge("pvtwin.systems.behind", Systems, status => status.SystemsBehind);
        AddGauge("pvtwin.systems.failing", Systems, status => status.SystemsFailing);
        AddGauge("pvtwin.projection.lag", Seconds, status => status.ProjectionLagSeconds);
        AddGauge("pvtwin.messages.queued", Messages, status => status.QueuedMessages);
        AddGauge("pvtwin.messages.dead", Messages, status => status.DeadMessages);
        AddGauge("pvtwin.nightly_run.age", Seconds, SecondsSinceNightlyRun);
    }

    private void AddGauge(string name, string unit, Func<ServiceStatus, double?> read) =>
        meters.Create(MeterName).CreateObservableGauge(name, () => Measure(read), unit);

    private IEnumerable<Measurement<double>> Measure(Func<ServiceStatus, double?> read)
    {
        var status = latest;
        var value = status is null ? null : read(status);
        if (value is not null)
        {
            yield return new Measurement<double>(value.Value);
        }
    }

    private double? SecondsSinceNightlyRun(ServiceStatus status) =>
        (clock.GetUtcNow() - status.LastNightlyRunAt)?.TotalSeconds;

    private async Task<ServiceStatus?> TryReadStatusAsync(CancellationToken stoppingToken)
    {
        try
        {
            return await contexts.CommitAsync(StatusOperations.GetAsync, stoppingToken);
        }
        catch (Exception) when (!stoppingToken.IsCancellationRequested)
        {
            // A metric is not worth stopping the service for.
            return null;
        }
    }
}
