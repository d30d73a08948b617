using Alba;
using Marten;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using PvTwin.Core;
using PvTwin.Hosting;
using PvTwin.Identity;

namespace PvTwin.Tests.Support;

/// <summary>
/// A clock that a test sets. Timers stay real, so Quartz and Wolverine poll as they do in production.
/// </summary>
public sealed class SettableClock(DateTimeOffset now) : TimeProvider
{
    private long ticks = now.UtcTicks;

    public void Set(DateTimeOffset instant) => Volatile.Write(ref ticks, instant.UtcTicks);

    public override DateTimeOffset GetUtcNow() => new(Volatile.Read(ref ticks), TimeSpan.Zero);
}

/// <summary>The whole service under Alba.</summary>
public sealed class TestService(IAlbaHost host, string connectionString) : IAsyncDisposable
{
    public const string AdminKey = "the-admin-key-of-the-tests";

    public IAlbaHost Host => host;

    public Client Admin => As(AdminKey);

    public IDocumentStore Store => host.Services.GetRequiredService<IDocumentStore>();

    public static async Task<TestService> StartAsync(
        string connectionString,
        TimeProvider clock,
        Func<ServiceSettings, ServiceSettings>? adjust = null,
        Action<IServiceCollection>? replace = null
    )
    {
        var settings = new ServiceSettings
        {
            ConnectionString = connectionString,
            IsOnlyNode = true,
            SecretKey = "the secret key of the tests",
            QuietTime = TimeSpan.FromMilliseconds(500),
            SchedulerPollTime = TimeSpan.FromSeconds(1),
            HandledMessageTime = TimeSpan.FromSeconds(2),
        };
        var builder = Service.CreateBuilder(adjust?.Invoke(settings) ?? settings);
        builder.Services.AddSingleton(clock);
        replace?.Invoke(builder.Services);
        var service = new TestService(await AlbaHost.For(builder, Service.MapRoutes), connectionString);
        await FirstAdmin.EnsureAsync(service.Store, AdminKey, clock.GetUtcNow());
        return service;
    }

    public Client As(string? key) => new(host.GetTestClient(), key);

    public async Task<Client> NewAccountAsync(string role = "owner")
    {
        var account = await Admin.CreateAsync("/v1/accounts", new { name = role, role });
        return As(account.Text("apiKey"));
    }

    public async Task<T> SqlAsync<T>(string sql)
    {
        await using var connection = new NpgsqlConnection(connectionString);
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(sql, connection);
        return (T)(await command.ExecuteScalarAsync())!;
    }

    public ValueTask DisposeAsync() => host.DisposeAsync();
}
