using Microsoft.AspNetCore.Http;

namespace PvTwin.Drills;

/// <summary>
/// The end of a drill with faults. It throws unless the service catches up by itself, and no write that the
/// <see cref="Witness"/> made is lost, stored in part, or stored twice.
/// </summary>
internal sealed class Audit(Witness witness, Cluster cluster, Client admin)
{
    private const double DaysInFirstYear = 366;

    private static readonly int[] AllowedStatuses =
    [
        Witness.BrokenConnection,
        StatusCodes.Status200OK,
        StatusCodes.Status201Created,
        StatusCodes.Status503ServiceUnavailable,
    ];

    public async Task RunAsync()
    {
        var recoverySeconds = await Measure.SecondsAsync(CatchUpAsync);

        foreach (var import in witness.Imports)
        {
            await CheckImportAsync(import);
        }

        foreach (var pushes in witness.Pushes.GroupBy(push => push.System))
        {
            await CheckPushesAsync(pushes.Key, pushes);
        }

        var expiredSystems = await cluster.CountExpiredAsync();
        await CheckOneEventEachAsync(expiredSystems, "type = 'feedInTariffExpired'");
        await CheckOneEventEachAsync(expiredSystems, "type = 'alertRaised' and data ->> 'kind' = 'FeedInExpiry'");

        var status = await admin.ReadAsync("/v1/status");
        status.Number("deadMessages").ShouldBe(0);
        witness.StatusCounts.Keys.Except(AllowedStatuses).ShouldBeEmpty();

        PrintSummary(recoverySeconds, expiredSystems);
    }

    private async Task CatchUpAsync()
    {
        // After pushes alone, an outlook may lag for up to an hour, unless it is asked for.
        var pushedSystems = witness.Pushes.Select(push => push.System).Distinct();
        await Task.WhenAll(pushedSystems.Select(system => admin.ReadAsync(system + "/outlook")));
        await admin.WaitUntilCaughtUpAsync();
    }

    /// <summary>An import stores one event for each day. One that broke off may have stored all, or none.</summary>
    private async Task CheckImportAsync(AttemptedImport import)
    {
        var storedDays = await cluster.ScalarAsync<long>($"select count(*) {FromReadingsOf(import.System)}");
        if (import.IsAcknowledged)
        {
            storedDays.ShouldBe(Witness.ImportDays);
        }
        else
        {
            storedDays.ShouldBeOneOf(Witness.ImportDays, 0);
        }

        var outlook = await admin.ReadAsync(import.System + "/outlook");
        var meteredShare = outlook.Year(Witness.FirstYear).Number("meteredShare");
        meteredShare.ShouldBe(storedDays / DaysInFirstYear, tolerance: 0.002);
    }

    private async Task CheckPushesAsync(string system, IEnumerable<AcknowledgedPush> pushes)
    {
        var storedStarts = await cluster.ScalarAsync<DateTime[]>(
            $"select array_agg((data ->> 'start')::timestamptz) {FromReadingsOf(system)}"
        );
        storedStarts.ShouldBeUnique();
        pushes.Select(push => push.Start.UtcDateTime).Except(storedStarts).ShouldBeEmpty();

        // Each push holds 1 kWh, so the read model must show as many kWh as there are events.
        var months = storedStarts.Select(start => new DateOnly(start.Year, start.Month, 1)).Distinct();
        var monthlyKwh = await Task.WhenAll(months.Select(month => GenerationKwhAsync(system, month)));
        monthlyKwh.Sum().ShouldBe(storedStarts.Length, tolerance: 0.01);
    }

    private async Task<double> GenerationKwhAsync(string system, DateOnly month)
    {
        var intervals = await admin.ReadAsync($"{system}/energy/intervals?from={month:O}&to={month.AddMonths(1):O}");
        return intervals.Items().Sum(interval => interval.Number("energyKwh.generation"));
    }

    /// <param name="condition">The SQL that picks the events.</param>
    private async Task CheckOneEventEachAsync(long systems, string condition)
    {
        var fromEvents = $"from pvtwin.mt_events where {condition}";
        var events = await cluster.ScalarAsync<long>($"select count(*) {fromEvents}");
        var streams = await cluster.ScalarAsync<long>($"select count(distinct stream_id) {fromEvents}");

        events.ShouldBe(systems, condition);
        streams.ShouldBe(systems, condition);
    }

    private void PrintSummary(double recoverySeconds, long expiredSystems)
    {
        var wholeImports = witness.Imports.Count(import => import.IsAcknowledged);
        var brokenImports = witness.Imports.Count - wholeImports;
        var statuses = witness.StatusCounts.OrderBy(seen => seen.Key).Select(seen => $"{seen.Value} × {seen.Key}");
        Console.WriteLine(
            $"Caught up after {recoverySeconds:0} s. "
                + $"Whole: {witness.Pushes.Count} acknowledged pushes and {wholeImports} acknowledged imports. "
                + $"Whole or absent: {brokenImports} broken imports. "
                + $"Once each: {expiredSystems} expiries and their alerts. "
                + $"Statuses: {string.Join(", ", statuses)}."
        );
    }

    private static string FromReadingsOf(string systemPath)
    {
        var systemId = systemPath.Split('/')[^1];
        return $"from pvtwin.mt_events where stream_id = '{systemId}' and type = 'readingsRecorded'";
    }
}
