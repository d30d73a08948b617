namespace PvTwin.Drills;

/// <summary>What the drills do as the service's admin.</summary>
internal static class Administration
{
    public const string Key = "the-admin-key-of-the-drills";

    /// <summary>The environment variable that gives a service this key.</summary>
    public static readonly (string Name, string Value) KeyVariable = ("PVTWIN_ADMIN_KEY", Key);

    private static readonly TimeSpan CatchUpTimeout = TimeSpan.FromMinutes(20);
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(500);

    public static Client AsAdmin(this RunningProgram program) => program.As(Key);

    /// <summary>A bare client, for a drill that must not pay for reading each answer as JSON.</summary>
    public static HttpClient AdminHttpClient(this RunningProgram program, int maxConnections = int.MaxValue)
    {
        var handler = new SocketsHttpHandler { UseProxy = false, MaxConnectionsPerServer = maxConnections };
        var http = new HttpClient(handler) { BaseAddress = new Uri(program.Address) };
        http.DefaultRequestHeaders.Authorization = new("Bearer", Key);
        return http;
    }

    /// <summary>Waits until every system's outlook is up to date.</summary>
    public static async Task WaitUntilCaughtUpAsync(this Client admin)
    {
        var giveUpAt = DateTime.UtcNow + CatchUpTimeout;
        while (true)
        {
            var status = await admin.ReadAsync("/v1/status");
            if (status.Number("systemsBehind") == 0)
            {
                return;
            }

            status.Items("failures").ShouldBeEmpty();
            DateTime.UtcNow.ShouldBeLessThan(giveUpAt, status.ToJsonString());
            await Task.Delay(PollInterval);
        }
    }

    /// <summary>Waits until a nightly run has started after the given instant.</summary>
    public static Task WaitForNightlyRunAsync(this Client admin, DateTimeOffset after)
    {
        return Eventually.TrueAsync(HasStartedAsync, "the nightly run");

        async Task<bool> HasStartedAsync()
        {
            var status = await admin.ReadAsync("/v1/status");
            return (DateTimeOffset?)status["lastNightlyRunAt"] > after;
        }
    }
}
