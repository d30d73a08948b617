using PvTwin.Hosting.Postgres;

[assembly: AssemblyFixture(typeof(Postgres))]

namespace PvTwin.Tests.Support;

/// <summary>
/// A real PostgreSQL for the tests, started the way the product starts its own, when the first test needs it. Each
/// service gets its own database.
/// </summary>
public sealed class Postgres : IAsyncDisposable
{
    private readonly string folder = Path.Join(Path.GetTempPath(), $"pvtwin-tests-{Path.GetRandomFileName()}");
    private readonly Lazy<Task<PrivatePostgres>> server;

    public Postgres() => server = new(() => PrivatePostgres.StartAsync(folder));

    public async Task<string> NewDatabaseAsync() =>
        await (await server.Value).DatabaseAsync($"test_{Guid.NewGuid():N}");

    public async ValueTask DisposeAsync()
    {
        if (!server.IsValueCreated)
        {
            return;
        }

        var started = await server.Value;
        await started.DisposeAsync();
        Directory.Delete(started.Folder, recursive: true);
        Directory.Delete(folder, recursive: true);
    }
}
