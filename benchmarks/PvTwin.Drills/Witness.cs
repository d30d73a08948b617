using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;

namespace PvTwin.Drills;

/// <param name="System">The system's path.</param>
internal sealed record AttemptedImport(string System, bool IsAcknowledged);

/// <summary>One hour with 1 kWh of generation.</summary>
/// <param name="System">The system's path.</param>
internal sealed record AcknowledgedPush(string System, DateTimeOffset Start);

/// <summary>
/// Writes to the service while faults happen, and remembers what was acknowledged. An <see cref="Audit"/> holds the
/// database to that afterwards.
/// </summary>
internal sealed class Witness
{
    /// <summary>Stands for the status of a request that got no answer.</summary>
    public const int BrokenConnection = 0;

    /// <summary>All readings begin with this year.</summary>
    public const int FirstYear = 2020;

    public const int ImportDays = 200;

    private static readonly string FirstDay = $"{FirstYear}-01-01";
    private static readonly byte[] ImportFile = Samples.SameDaysCsv(FirstDay, ImportDays);
    private static readonly TimeSpan PauseAfterFailure = TimeSpan.FromMilliseconds(100);

    private readonly List<Task> writers = [];
    private volatile bool isStopping;
    private int lastHour;

    public ConcurrentBag<AttemptedImport> Imports { get; } = [];

    public ConcurrentBag<AcknowledgedPush> Pushes { get; } = [];

    /// <summary>How often each HTTP status was seen.</summary>
    public ConcurrentDictionary<int, int> StatusCounts { get; } = [];

    /// <summary>Starts a writer that registers one system after another, and imports a file into each.</summary>
    public void StartImporter(Client client) => writers.Add(RepeatAsync(() => ImportAsync(client)));

    /// <summary>Starts a writer that pushes one hour after another. No two pushes have the same hour.</summary>
    public void StartPusher(Client client, string system) => writers.Add(RepeatAsync(() => PushAsync(client, system)));

    /// <summary>Lets each writer finish its request. New ones may be started afterwards.</summary>
    public async Task StopWritersAsync()
    {
        isStopping = true;
        await Task.WhenAll(writers);
        writers.Clear();
        isStopping = false;
    }

    private async Task RepeatAsync(Func<Task> write)
    {
        while (!isStopping)
        {
            await write();
        }
    }

    private async Task ImportAsync(Client client)
    {
        var registration = await PostAsync(client, "/v1/systems", Samples.House);
        if (!IsAcknowledged(registration))
        {
            return;
        }

        var system = $"/v1/systems/{registration.Expect(StatusCodes.Status201Created).Text("id")}";
        var import = await PostAsync(client, system + "/imports", ImportFile);
        Imports.Add(new AttemptedImport(system, IsAcknowledged(import)));
    }

    private async Task PushAsync(Client client, string system)
    {
        var start = At(FirstDay).AddHours(Interlocked.Increment(ref lastHour));
        int[] generationKwh = [1];
        var push = new
        {
            start,
            intervalMinutes = 60,
            generationKwh,
        };

        var answer = await PostAsync(client, system + "/readings", push);
        if (IsAcknowledged(answer))
        {
            Pushes.Add(new AcknowledgedPush(system, start));
        }
    }

    private async Task<Answer> PostAsync(Client client, string path, object body)
    {
        Answer answer;
        try
        {
            answer = await client.PostAsync(path, body);
        }
        catch (HttpRequestException)
        {
            answer = new Answer(BrokenConnection, MediaType: null, Body: "");
        }

        StatusCounts.AddOrUpdate(answer.Status, addValue: 1, (_, count) => count + 1);
        if (!IsAcknowledged(answer))
        {
            await Task.Delay(PauseAfterFailure);
        }

        return answer;
    }

    private static bool IsAcknowledged(Answer answer) =>
        answer.Status is StatusCodes.Status200OK or StatusCodes.Status201Created;
}
