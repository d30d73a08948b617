[assembly: AssemblyFixture(typeof(SharedService))]

namespace PvTwin.Tests.Support;

/// <summary>
/// The service that most tests share, on 21 December 2026. Each test makes its own accounts and systems, so their
/// classes run side by side. It starts when the first test asks for it.
/// </summary>
public sealed class SharedService : IAsyncDisposable
{
    private readonly Lazy<Task<TestService>> service;

    // A server of its own, as one fixture of an assembly cannot be given another.
    private readonly Postgres postgres = new();

    public SharedService() => service = new(StartAsync);

    public Task<TestService> GetAsync() => service.Value;

    public async ValueTask DisposeAsync()
    {
        if (service.IsValueCreated)
        {
            await (await service.Value).DisposeAsync();
        }

        await postgres.DisposeAsync();
    }

    private async Task<TestService> StartAsync()
    {
        var clock = new SettableClock(At("2026-12-21T12:00Z"));
        return await TestService.StartAsync(await postgres.NewDatabaseAsync(), clock);
    }
}

/// <summary>A test on the <see cref="SharedService"/>, with an owner's account of its own.</summary>
public abstract class ApiTest(SharedService shared) : IAsyncLifetime
{
    protected TestService Service { get; private set; } = null!;

    protected Client Owner { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        Service = await shared.GetAsync();
        Owner = await Service.NewAccountAsync();
    }

    public ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        return ValueTask.CompletedTask;
    }
}
