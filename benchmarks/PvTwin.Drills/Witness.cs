using System.Collections.Concurrent;

namespace PvTwin.Drills;

/// <summary>Writes to the service while faults happen, remembers what was acknowledged, and holds the database to it afterwards.</summary>
internal sealed class Witness
{
    private const int ImportDays = 200;

    private static readonly byte[] File = Samples.SameDaysCsv("2020-01-01", ImportDays);

    private readonly ConcurrentDictionary<string, bool> imports = [];
    private readonly ConcurrentBag<(string System, int Hour)> pushes = [];
    private int hours;

    /// <summary>How often each status was seen; 0 stands for a broken connection.</summary>
    public ConcurrentDictionary<int, int> Statuses { get; } = [];

    /// <summary>Registers systems and imports a file into each, until stopped.</summary>
    public async Task ImportAsync(Client client, CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            if (await TryAsync(client, "/v1/systems", Samples.House) is { } created)
            {
                var system = $"/v1/systems/{created.Expect(201).Text("id")}";
                imports[system] = await TryAsync(client, system + "/imports", File) is not null;
            }
        }
    }

    /// <summary>Pushes an hour that no one else does, again and again, until stopped.</summary>
    public async Task PushAsync(Client client, string system, CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            var hour = Interlocked.Increment(ref hours);
            if (
                await TryAsync(
                    client,
                    system + "/readings",
                    new
                    {
                        start = At("2020-01-01").AddHours(hour),
                        intervalMinutes = 60,
                        generationKwh = Enumerable.Repeat(1, 1),
                    }
                )
                is not null
            )
            {
                pushes.Add((system, hour));
            }
        }
    }

    /// <summary>Throws unless the service catches up by itself, with nothing lost, halved or doubled.</summary>
    public async Task CheckAsync(Cluster cluster, Client admin)
    {
        var recovery = await Bench.SecondsAsync(async () =>
        {
            await Task.WhenAll(
                pushes.Select(push => push.System).Distinct().Select(system => admin.ReadAsync(system + "/outlook"))
            );
            await Bench.CaughtUpAsync(admin);
        });
        foreach (var (system, isAcknowledged) in imports)
        {
            var events = await cluster.SqlAsync<long>(
                $"select count(*) from pvtwin.mt_events where stream_id = '{system[^36..]}' and type = 'readingsRecorded'"
            );
            events.ShouldBeOneOf(ImportDays, isAcknowledged ? ImportDays : 0);
            var year = (await admin.ReadAsync(system + "/outlook")).Year(2020);
            year.Number("meteredShare").ShouldBe(events / 366.0, 0.002);
        }

        foreach (var system in pushes.GroupBy(push => push.System, push => push.Hour))
        {
            var stored = await cluster.SqlAsync<DateTime[]>(
                $"select array_agg((data ->> 'start')::timestamptz) from pvtwin.mt_events where stream_id = '{system.Key[^36..]}' and type = 'readingsRecorded'"
            );
            stored.ShouldBeUnique();
            system.Select(hour => At("2020-01-01").AddHours(hour).UtcDateTime).Except(stored).ShouldBeEmpty();
            var months = await Task.WhenAll(
                stored
                    .Select(start => new DateOnly(start.Year, start.Month, 1))
                    .Distinct()
                    .Select(month =>
                        admin.ReadAsync($"{system.Key}/energy/intervals?from={month:O}&to={month.AddMonths(1):O}")
                    )
            );
            months
                .SelectMany(month => month.Items())
                .Sum(interval => interval.Number("energyKwh.generation"))
                .ShouldBe(stored.Length, 0.01);
        }

        var expired = await cluster.SqlAsync<long>(
            "select count(*) from pvtwin.mt_doc_system where search_name = 'expired'"
        );
        foreach (
            var kind in new[]
            {
                "type = 'feedInTariffExpired'",
                "type = 'alertRaised' and data ->> 'kind' = 'FeedInExpiry'",
            }
        )
        {
            (
                await cluster.SqlAsync<long[]>(
                    $"select array[count(*), count(distinct stream_id)] from pvtwin.mt_events where {kind}"
                )
            ).ShouldBe([expired, expired], kind);
        }

        (await admin.ReadAsync("/v1/status")).Number("deadMessages").ShouldBe(0);
        Statuses.Keys.Except([0, 200, 201, 503]).ShouldBeEmpty();
        Console.WriteLine(
            $"Caught up after {recovery:0} s. Whole: {pushes.Count} acknowledged pushes and {imports.Count(import => import.Value)} acknowledged imports. "
                + $"Whole or absent: {imports.Count(import => !import.Value)} broken imports. Once each: {expired} expiries and their alerts. "
                + $"Statuses: {string.Join(", ", Statuses.OrderBy(status => status.Key).Select(status => $"{status.Value} × {status.Key}"))}."
        );
    }

    /// <returns>Null unless it was acknowledged.</returns>
    private async Task<Answer?> TryAsync(Client client, string path, object body)
    {
        Answer answer;
        try
        {
            answer = await client.PostAsync(path, body);
        }
        catch (HttpRequestException)
        {
            answer = new Answer(0, null, "");
        }

        Statuses.AddOrUpdate(answer.Status, 1, (_, count) => count + 1);
        await Task.Delay(answer.Status is 200 or 201 ? 0 : 100);
        return answer.Status is 200 or 201 ? answer : null;
    }
}
